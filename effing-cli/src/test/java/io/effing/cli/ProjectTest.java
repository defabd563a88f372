package io.effing.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.serde.Serde;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
            "-proc:none",
            "-Xlint:all,-path,-classfile",
            "-Werror",
            "-d",
            folder.resolve("classes").toString());
    String[] args =
        Stream.concat(flags, Stream.of(sources.toFile().listFiles()).map(File::toString))
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
  }

  private static String own(String line) {
    return line + " --classpath ~/classes" + File.pathSeparator + "~/My_Videos/src/main/resources";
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
    Files.writeString(folder.resolve("My_Videos/src/main/resources/brand.txt"), "new");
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
      strings = {"new", "dev", "list", "render", "batch", "serve", "url", "validate", "ffs render"})
  void everyCommandHasHelp(String command) {
    succeed(command + " --help");

    assertThat(messages).startsWith("Usage: effing " + command);
  }
}
