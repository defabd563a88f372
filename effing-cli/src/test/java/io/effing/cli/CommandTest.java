package io.effing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Annie;
import io.effing.annie.AnnieArchive;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The commands that render, with the example functions and real FFmpeg. */
class CommandTest extends Commands {
  private BufferedImage picture(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }

  private String composition(Background background) {
    return Effie.builder(64, 64, 30)
        .cover("data:,")
        .background(background)
        .segment(Segment.of(2))
        .build(EffieOption.ALLOW_LOCAL_FILES)
        .toJson();
  }

  @Test
  void aSlideshowBecomesAVideoThatShowsItsSlidesAndIsReusedTheSecondTime() throws IOException {
    String render =
        "render effie slideshow -o ~/a.mp4 --width 128 --height 128 --scale 0.5 --cache-dir ~/cache --props {\"slides\":[{\"duration\":1.5},{\"duration\":1.5}]}";

    succeed(render);
    assertThat(messages).startsWith("Wrote ~/a.mp4 (72 frames) in ");
    succeed(render);
    assertThat(messages).contains("72 of them reused");

    Files.writeString(
        folder.resolve("play.json"),
        composition(Background.video(folder.resolve("a.mp4").toUri().toString())));
    succeed("ffs frame ~/play.json ~/first.png --allow-local-files --no-cache");
    succeed("ffs frame ~/play.json ~/second.png --at 1.9 --allow-local-files --no-cache");
    Color dusk = new Color(picture("first.png").getRGB(2, 32));
    Color sea = new Color(picture("second.png").getRGB(2, 32));
    assertThat(dusk.getRed() - dusk.getGreen()).isGreaterThan(50);
    assertThat(sea.getGreen() - sea.getRed()).isGreaterThan(40);
  }

  @Test
  void imagesAndAnniesAreWrittenAtTheSizeAskedFor() throws IOException {
    Files.writeString(
        folder.resolve("props.json"),
        "{\"text\": \"Héllo\",\r\n \"frame_count\": 3, \"fontsize\": 9}",
        StandardCharsets.UTF_16);

    succeed("render image title-card -o ~/card.png --width 200 --height 100 --scale 0.5");
    succeed("render annie text-typewriter -o ~/a.tar --width 50 --height 50 --props @~/props.json");

    assertThat(messages).startsWith("warning: /fontsize: is not a known prop");
    assertThat(List.of(picture("card.png").getWidth(), picture("card.png").getHeight()))
        .containsExactly(100, 50);
    try (AnnieArchive annie = Annie.open(folder.resolve("a.tar"))) {
      assertThat(annie.frameCount()).isEqualTo(3);
    }
    succeed("ffs annie ~/a.tar ~/a.gif --no-cache");
    succeed(
        "render annie photo-zoom -o ~/b.gif --width 40 --height 30 --props {\"frameCount\":2} --no-cache");
    assertThat(List.of(picture("b.gif").getWidth(), picture("b.gif").getHeight()))
        .containsExactly(40, 30);
  }

  @Test
  void aCompositionMayComeFromAUrl() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/effie",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(composition(Background.color("red")).getBytes(UTF_8));
          }
        });
    server.start();
    String base = "http://127.0.0.1:" + server.getAddress().getPort();
    try {
      succeed("ffs render " + base + "/effie/token ~/a.mp4 --no-cache");
      assertThat(messages).contains("60 frames");
      fail(
          1, "ffs render " + base + "/other/token ~/a.mp4", base + "/...: the server answered 404");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aFailureIsASentenceAndLeavesTheOldFile() throws IOException {
    Path old = Files.writeString(folder.resolve("out"), "old");
    Files.writeString(folder.resolve("local.json"), composition(Background.image("file:///a.png")));
    Files.writeString(
        folder.resolve("bad.json"),
        composition(Background.color("red")).replace("30", "0").replace("64", "\"x\""));

    fail(
        1,
        "render image card -o ~/out",
        "there is no image 'card'; the image functions are label, title-card");
    fail(
        1,
        "render annie text-typewriter -o ~/out --props {\"fontSize\":0}",
        "/fontSize: must be at least 1, got 0; /text: is required");
    fail(
        1,
        "render annie photo-zoom -o ~/out --props @~/none.json",
        "cannot read ~/none.json: there is no such file");
    fail(1, "render image title-card -o ~/out --width 9000", "from 1 to 8192, got 9000x1080");
    fail(1, "render image title-card -o ~/no/out --width 9 --height 9", "cannot write ~/no/out");
    fail(
        1,
        "render effie slideshow -o ~/out --no-cache --width 64 --height 64 --props {\"slides\":[{\"imageUrl\":\"~/none.jpg\"}]}",
        "/slides/0/imageUrl: there is no file ~/none.jpg");
    fail(
        1,
        "render effie slideshow -o ~/out --no-cache --width 64 --height 64 --props {\"slides\":[{\"imageUrl\":\"~/bad.json\"}]}",
        "/segments/0/layers/0/source",
        "photo-zoom",
        "~/bad.json: it is not a PNG");
    fail(1, "ffs render ~/local.json ~/out", "/background/source", "--allow-local-files");
    fail(
        1,
        "ffs render ~/bad.json ~/out",
        "~/bad.json: the composition has 3 issues",
        "/fps",
        "/height",
        "/width");
    fail(2, "render video slideshow", "KIND");
    fail(2, "ffs", "subcommand");

    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "local.json", "bad.json");
  }

  @Test
  void helpNeedsNoArguments() {
    succeed("ffs render --no-cache --help");

    assertThat(messages).contains("--allow-local-files", "--scale");
  }

  @Test
  void fromAndToRenderAPartOfWhatHasATimeline() {
    String small = " --width 32 --height 32 --no-cache --from 1 --to 1.5";

    succeed("render effie slideshow -o ~/a.mp4" + small);
    assertThat(messages).contains("(15 frames)");
    succeed("render effie slideshow -o ~/a.wav" + small);
    assertThat(messages).startsWith("Wrote ~/a.wav in ");
    succeed("render annie photo-zoom -o ~/a.webm" + small);
    assertThat(messages).contains("(15 frames)");
    fail(1, "render annie photo-zoom -o ~/a.tar" + small, "--from and --to are for videos");
    fail(1, "render effie slideshow -o ~/a.mp4 --from 99", "but the video lasts 7.8 s");
  }

  @Test
  void whatTheCanvasCannotDrawIsPrintedWhoeverRunsTheFunction() throws IOException {
    String small = " --width 64 --height 64 --no-cache";
    Files.writeString(folder.resolve("rows.csv"), "text\nfine\n天\n");

    succeed("render image title-card -o ~/a.png --props {\"text\":\"天\"}" + small);
    assertThat(messages).startsWith("warning: no font has 天 (U+5929)");
    succeed("render effie slideshow -o ~/a.mp4 --props {\"slides\":[{\"text\":\"天\"}]}" + small);
    assertThat(messages).containsPattern("warning: /segments/0/layers/./source: .*no font has 天");
    succeed("batch image title-card ~/rows.csv -o ~/out" + small);
    assertThat(messages).containsOnlyOnce("no font has 天");
  }
}
