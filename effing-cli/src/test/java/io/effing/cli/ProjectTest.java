package io.effing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.MediaSource;
import io.effing.processor.FnProcessor;
import io.effing.serde.Serde;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands for a user's own functions and files. */
class ProjectTest extends Commands {
  /** Compiles the starter project into ~/classes, after an edit of its Card. */
  private void start(UnaryOperator<String> edit) throws IOException {
    succeed("new ~/My_Videos");
    Path sources = folder.resolve("My_Videos/src/main/java/videos");
    Files.writeString(
        sources.resolve("Card.java"), edit.apply(Files.readString(sources.resolve("Card.java"))));
    Stream<String> flags =
        Stream.of(
            "-processor",
            FnProcessor.class.getName(),
            "-Xlint:all,-path,-classfile,-processing",
            "-Werror",
            "-d",
            folder.resolve("classes").toString());
    String[] args =
        Stream.concat(flags, Stream.of(sources.toFile().listFiles()).map(File::toString))
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
  }

  private static String own(String line) {
    return line + " --classpath ~/classes";
  }

  @Test
  void aNewProjectHasAFunctionOfEachKindAndTheyMakeAVideo() throws IOException {
    start(card -> card);

    assertThat(folder.resolve("My_Videos/pom.xml"))
        .content()
        .contains("<artifactId>my-videos<")
        .containsPattern("effing.version>\\d")
        .doesNotContain("@");
    succeed(own("list"));
    assertThat(messages.lines())
        .containsExactly(
            "image  card   color?",
            "annie  title  text, frameCount?",
            "effie  promo  name, color?");
    succeed(own("render effie promo -o ~/promo.mp4 --width 64 --height 64 --no-cache"));
    assertThat(messages).contains("Wrote ~/promo.mp4 (105 frames)");
    fail(1, "new ~/My_Videos", "is not an empty folder");
  }

  public static final class Backdrop implements EffieFn<Backdrop.Props> {
    public record Props(@MediaSource URI photo) {}

    @Override
    public String id() {
      return "backdrop";
    }

    @Override
    public Props previewProps() {
      return new Props(URI.create("../docs/slideshow.jpg"));
    }

    @Override
    public Effie run(Props props, FnContext context) {
      return Effie.builder(8, 8, 1).segment(Segment.of(1, Layer.image(props.photo()))).build();
    }
  }

  @Test
  void aPathInThePreviewPropsIsResolved() throws IOException {

    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve("io.effing.fn.Fn"),
        Backdrop.class.getName());

    succeed("render effie backdrop -o ~/a.mp4 --no-cache --classpath ~");

    assertThat(messages).contains("Wrote ~/a.mp4 (1 frame)");
  }

  @Test
  void theManualStartsWithTheProjectsFunctions() throws IOException {
    start(card -> card);

    succeed(own("manual"));
    assertThat(messages)
        .containsSubsequence(
            "| `server` |",
            "### annie `title`",
            "| `frameCount` | integer | optional; default 30; minimum 1 |",
            "effing render effie promo --props '{\"name\":\"world\",\"color\":\"tomato\"}'",
            "\n# Canvas\n")
        .doesNotContain("<img src", ".md)", "# Render server");
    succeed("manual server");
    assertThat(messages).startsWith("# Render server");
    succeed("manual --classpath ~");
    assertThat(messages).contains("They cannot be listed", "\n# Canvas\n");
    fail(1, "manual ../version", "the pages are", "canvas");
    assertThat(folder.resolve("My_Videos/AGENTS.md")).content().contains("effing manual");
  }

  @Test
  void inAProjectsFolderItsFunctionsAndItsVariablesAreUsed() throws Exception {
    SmallProject project = new SmallProject(folder);
    Path source = project.function("Card", "System.getenv(\"BRAND\")");
    project.write(".env", "BRAND=teal\nSECRET_KEY=s3cret\nBASE_URL=https://file.example");
    workingFolder = Optional.of(source.getParent());
    ProcessBuilder render =
        new ProcessBuilder(
            ProcessHandle.current().info().command().orElseThrow(),
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "render",
            "image",
            "card",
            "-o",
            folder + "/a.png");
    Process process = render.directory(project.folder.toFile()).redirectErrorStream(true).start();

    assertThat(process.getInputStream())
        .asString(UTF_8)
        .contains("Wrote ")
        .doesNotContain("warning");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(0, 0)).isEqualTo(0xff008080);
    variables.put("BASE_URL", "https://set.example");
    succeed("url image card");
    assertThat(messages).contains("https://set.example/image/");
    succeed("render image title-card -o ~/b.jpg --width 64 --height 64");
    fail(1, "serve --port 0", "SECRET_KEY is not set");
    project.write(".env", "");
    project.function("Card", "colour");
    fail(1, "render image title-card -o ~/b.jpg", "Card.java:7");
    project.write("src/main/java/videos/Card.java", "package videos; class Card {}");
    succeed("list");
    assertThat(messages).contains("slideshow");
  }

  @Test
  void thePreviewTakesTheNextFreePort() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      HttpServer next = Exchanges.listenFrom("127.0.0.1", taken.getLocalPort());
      next.start();
      assertThat(next.getAddress().getPort())
          .isBetween(taken.getLocalPort() + 1, taken.getLocalPort() + 100);
      next.stop(0);
      fail(1, "dev --port " + taken.getLocalPort(), "cannot listen on 127.0.0.1:");
    }
  }

  @Test
  void aFailureInAUsersFunctionGivesItsLine() throws IOException {
    start(
        card ->
            card.replace(
                "Element card =",
                "if (props.color().isEmpty()) throw new AssertionError(\"no colour\"); Element card ="));

    fail(
        1,
        own("render image card -o ~/a.png --props {\"color\":\"reed\"}"),
        "\"reed\" is not a CSS colour",
        "(at Card.java:");
    fail(
        1,
        own("render image card -o ~/a.png --props {\"color\":\"\"}"),
        "no colour (at Card.java:");
  }

  @Test
  void aBatchNoticesThatItsCodeHasChanged() throws IOException {
    start(card -> card);
    Files.writeString(folder.resolve("rows.csv"), "color\nred\n");
    String line = own("batch image card ~/rows.csv -o ~/classes/out --width 8 --height 8");
    succeed(line);

    succeed(line);
    assertThat(messages).contains("1 kept");
    Files.writeString(folder.resolve("classes/brand.txt"), "new");
    succeed(line);
    assertThat(messages).contains("1 rendered");
  }

  @Test
  void aCompositionCanBeWrittenAndValidated() {
    succeed("render effie slideshow -o ~/a.json");
    succeed("validate ~/a.json");

    assertThat(messages).endsWith("valid, 1080x1080, 7.8 s\n");
  }

  @Test
  void functionsThatCannotBeFoundAreExplained() throws IOException {
    fail(1, "list --classpath ~/none.jar", "~/none.jar, but there is no such file");
    fail(1, "list --project ~", "has no pom.xml");
    fail(1, "list --classpath ~", "name their classes in META-INF/services");
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve("io.effing.fn.Fn"),
        "videos.Gone");
    fail(1, "list --classpath ~", "videos.Gone not found");
  }

  @Test
  void aUrlIsSignedWithTheSecretOfTheEnvironment() {
    String line = "url annie text-typewriter --props {\"text\":\"Hi\"} --width 640";
    fail(1, line, "SECRET_KEY is not set");
    fail(1, "serve --port 0", "SECRET_KEY is not set");
    variables.put("SECRET_KEY", "s3cret");
    fail(1, line, "BASE_URL is not set");
    variables.put("BASE_URL", "example.com");
    fail(1, line, "BASE_URL must be like");
    variables.put("BASE_URL", "https://example.com/fn/");

    succeed(line);

    assertThat(messages).startsWith("https://example.com/fn/annie/");
    assertThat(
            Serde.of("s3cret").deserialize(messages.strip().replaceFirst(".*/", ""), Object.class))
        .isEqualTo(
            Map.of(
                "id",
                "text-typewriter",
                "props",
                Map.of("text", "Hi", "fontSize", 72, "frameCount", 60),
                "bounds",
                Map.of("width", 640, "height", 1080)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void validationGivesLinesAndColumns(String charset) throws IOException {
    String json =
        """
        \ufeff{
          "cover": "data:,é", "width": 64, "height": 64, "fps": 0,
          "background": {"type": "color", "color": "red"},
          "segments": [
            {"layers": []},
            {"duration": 1, "layers": [], "transition": {"type": "wipe", "direction": "lft", "duration": 1}}
          ]
        }
        """
            .replace("\n", "\r\n");
    Files.writeString(folder.resolve("a.json"), json, Charset.forName(charset));

    assertThat(effing("validate ~/a.json")).isOne();
    assertThat(messages.lines().map(line -> line.replaceFirst("(: /[^:]*).*", "$1")))
        .containsExactly(
            "~/a.json:2:57: error: /fps",
            "~/a.json:5:5: error: /segments/0/duration",
            "~/a.json:6:79: error: /segments/1/transition/direction");
  }

  @Test
  void validationWarnsAndFindsSyntaxErrors() throws IOException {
    Effie odd =
        Effie.builder(64, 64, 30)
            .cover("data:,")
            .segment(Segment.of(1, Layer.image("data:,").withDelay(5)))
            .build();
    Files.writeString(folder.resolve("odd.json"), odd.toJson());
    Files.writeString(folder.resolve("broken.json"), "{\n  \"width\": 1,,\n}");

    succeed("validate ~/odd.json");
    assertThat(messages)
        .containsPattern("odd.json:1:\\d{2,}: warning: /segments/0/layers/0")
        .endsWith("valid, 64x64, 1.0 s\n");
    assertThat(effing("validate ~/broken.json")).isOne();
    assertThat(messages).startsWith("~/broken.json:2:14: error: not valid JSON");
  }

  @Test
  void aBatchNamesItsBadRowsAndSaysSoInItsExitCode() throws IOException {
    Files.writeString(
        folder.resolve("rows.csv"),
        "SKU;slides.0.text;slides.0.duration\r\na;Café;0,5\r\nb;Two;long\r\n",
        Charset.forName("windows-1252"));
    String line =
        "batch effie slideshow ~/rows.csv -o ~/out --name sku --width 32 --height 32 --no-cache";

    assertThat(effing(line)).as(messages).isEqualTo(3);
    assertThat(messages)
        .contains(
            "~/rows.csv:3: error: slides.0.duration: must be a number",
            "1 rendered, 0 kept, 1 failed");
    assertThat(folder.resolve("out/a.mp4")).isNotEmptyFile();
    assertThat(effing(line + " --encoding cp1252")).isEqualTo(3);
    assertThat(messages).contains("0 rendered, 1 kept").doesNotContain("warning");
    fail(1, line.replace("rows.csv", "none.csv"), "there is no such file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new",
        "dev",
        "list",
        "manual",
        "render",
        "batch",
        "serve",
        "url",
        "validate",
        "ffs render"
      })
  void everyCommandHasHelp(String command) {
    succeed(command + " --help");

    assertThat(messages).startsWith("Usage: effing " + command);
  }
}
