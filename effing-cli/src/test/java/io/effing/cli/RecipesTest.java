package io.effing.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Anchor;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.media.Media;
import io.effing.media.Sound;
import io.effing.media.Video;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The four recipes through the command, on their stand-ins and on files. */
class RecipesTest extends Commands {
  private static final String SMALL = " --width 320 --height 180 --no-cache";

  private int pixel(String name, double time, int x, int y) throws IOException {
    Video video = Video.load(folder.resolve(name));
    int[] pixel = new int[1];
    video.frame(video.indexAt(time)).draw().readRow(x, y, pixel);
    return pixel[0];
  }

  private long count(String name, double time, IntPredicate colour) throws IOException {
    Video video = Video.load(folder.resolve(name));
    BufferedImage frame =
        ImageIO.read(new ByteArrayInputStream(video.frame(video.indexAt(time)).draw().toPng()));
    return IntStream.of(frame.getRGB(0, 0, 320, 180, null, 0, 320)).filter(colour).count();
  }

  private static boolean isYellow(int rgb) {
    return (rgb >> 16 & 0xff) > 200 && (rgb >> 8 & 0xff) > 205 && (rgb & 0xff) < 130;
  }

  @Test
  void aTalkHasItsGuestItsWordsAndMusicThatMakesRoom() throws IOException {
    succeed("render effie talk -o ~/talk.mp4" + SMALL);

    Sound sound = Sound.load(folder.resolve("talk.mp4"));
    assertThat(messages).doesNotContain("warning");
    assertThat(Media.probe(folder.resolve("talk.mp4")))
        .hasToString("6 s of 320x180 at 30 fps with sound");
    assertThat(pixel("talk.mp4", 1, 245, 30) >> 8 & 0xff)
        .as("the guest's green wall")
        .isCloseTo(0x8f, within(10));
    assertThat(count("talk.mp4", 1, RecipesTest::isYellow))
        .isGreaterThan(count("talk.mp4", 0.2, RecipesTest::isYellow) + 10);
    assertThat(sound.level(2.55)).as("music in a pause").isLessThan(sound.level(0.05) / 3);
  }

  @Test
  void theShowreelHasEachOfItsScenesAndMusic() throws IOException {
    succeed("render effie showreel -o ~/reel.mp4" + SMALL);

    assertThat(messages).doesNotContain("warning");
    assertThat(count("reel.mp4", 2.7, rgb -> (rgb & 0xe0e0e0) == 0xe0e0e0))
        .as("the title")
        .isGreaterThan(500);
    assertThat(pixel("reel.mp4", 7, 80, 40) & 0xff)
        .as("the footage's blue wall")
        .isCloseTo(0x62, within(10));
    assertThat(count("reel.mp4", 9.5, RecipesTest::isYellow)).as("a spoken word").isGreaterThan(10);
    assertThat(Sound.load(folder.resolve("reel.mp4")).level(0.1)).isGreaterThan(0.02);
  }

  @Test
  void aChartIsTransparentAndAnAudiogramMovesWithItsSound() throws IOException {
    succeed("render annie chart -o ~/chart.webm --preset ultrafast" + SMALL);
    succeed("render effie audiogram -o ~/gram.mp4" + SMALL);

    IntPredicate orange = rgb -> (rgb >> 16 & 0xff) > 180 && (rgb & 0xff) < 130;
    assertThat(pixel("chart.webm", 2, 2, 2) >>> 24).isLessThan(3);
    assertThat(pixel("chart.webm", 2, 16, 90) >>> 24).isCloseTo(0xb0, within(8));
    assertThat(count("chart.webm", 2, orange)).isGreaterThan(count("chart.webm", 0, orange) + 1000);
    assertThat(count("gram.mp4", 0.7, orange)).isGreaterThan(count("gram.mp4", 0.1, orange) + 100);
  }

  @Test
  void pathsWorkAlikeInPropsAndInATableAndAChangedFileIsMadeAgain() throws IOException {
    succeed("render effie listing -o ~/voice.wav --to 2 --loudness -20" + SMALL);
    succeed("render image title-card -o ~/photo.png --width 64 --height 64");
    String relative =
        Path.of("").toAbsolutePath().relativize(folder.resolve("voice.wav")).toString();
    String props =
        "{\"rooms\":[{\"text\":\"Hall\",\"photo\":\"~/photo.png\",\"voice\":\""
            + relative
            + "\"}]}";
    Files.writeString(
        folder.resolve("rows.csv"),
        "rooms.0.text,rooms.0.photo,rooms.0.voice\nHall,"
            + folder.resolve("photo.png")
            + ","
            + relative
            + "\n");
    String batch = "batch effie listing ~/rows.csv -o ~/out" + SMALL;

    succeed("render effie listing -o ~/one.mp4 --props " + props + SMALL);
    succeed(batch);

    Path row =
        folder.resolve("out").toFile().listFiles((dir, name) -> name.endsWith(".mp4"))[0].toPath();
    assertThat(Media.probe(row)).hasToString("3.6 s of 320x180 at 30 fps with sound");
    assertThat(row).hasSameBinaryContentAs(folder.resolve("one.mp4"));
    succeed("render effie listing -o ~/voice.wav --to 1" + SMALL);
    succeed(batch);
    assertThat(Media.probe(row).duration()).isEqualTo(2.6, within(0.01));
    fail(
        1,
        "render effie listing --props " + props.replace("photo.png", "lost.png"),
        "/rooms/0/photo: there is no file ~/lost.png");
  }

  @Test
  void additionsAreRefusedOnlyWhenItMustBePortableAndAWarningIsGivenOnce() throws IOException {
    succeed("render image title-card -o ~/photo.png --width 64 --height 64");
    Layer outside =
        Layer.image(folder.resolve("photo.png").toUri()).withPlace(Anchor.TOP_LEFT, 99, 0);
    Files.writeString(
        folder.resolve("a.json"),
        Effie.builder(64, 64, 10).overlay(outside).segment(Segment.of(1)).build().toJson());

    succeed("validate ~/a.json --allow-local-files");
    assertThat(effing("validate ~/a.json --allow-local-files --portable")).isEqualTo(1);
    assertThat(messages)
        .contains("error: /overlays: is not known to TypeScript Effing", "error: /cover");
    succeed("ffs render ~/a.json ~/a.mp4 --allow-local-files --no-cache");
    assertThat(messages).containsOnlyOnce("warning: /overlays/0: lies wholly outside the frame");
  }
}
