package io.effing.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
  private static final int TEAL = 0xff008080;

  @TempDir Path folder;
  private Snapshot snapshot;

  private static Frames.Frame frame(int... row) {
    return () -> Pixels.argb(row, row.length, 1);
  }

  private int pixel(String file, int x) throws IOException {
    return ImageIO.read(folder.resolve(file).toFile()).getRGB(x, 0);
  }

  @BeforeEach
  void theFirstRunStoresThePictureAndFails() {
    snapshot = Snapshot.of(folder.resolve("stored/a.png")).withFailuresIn(folder);
    assertThatThrownBy(() -> snapshot.assertMatches(frame(TEAL, 0)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("look at it");
  }

  @Test
  void aDifferenceIsWrittenAndGoesOnceItIsMended() throws IOException {
    assertThatThrownBy(() -> snapshot.assertMatches(frame(TEAL + 9, 0)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("1 of 2 pixels", "up to 9 levels", "a.difference.png");
    assertThat(
            List.of(
                pixel("stored/a.png", 0),
                pixel("a.actual.png", 0),
                pixel("a.difference.png", 0),
                pixel("a.difference.png", 1)))
        .containsExactly(TEAL, TEAL + 9, 0xffff0044, 0xffdfdfdf);

    snapshot.assertMatches(frame(TEAL + 2, 0x00ffffff));

    assertThat(folder.toFile().list()).containsExactly("stored");
  }

  @Test
  void alphaAndSizeCountAndTheToleranceCanBeRaised() {
    assertThatThrownBy(() -> snapshot.assertMatches(frame(TEAL, 0x10000000)))
        .hasMessageContaining("16 levels");
    assertThatThrownBy(() -> snapshot.withTolerance(255, 1).assertMatches(frame(TEAL)))
        .hasMessageContaining("is 2x1, but the frame is 1x1");
    snapshot.withTolerance(16, 0).assertMatches(frame(TEAL, 0x10000000));
    snapshot.withTolerance(0, 0.5).assertMatches(frame(TEAL, -1));
  }

  @Test
  void anUpdateReplacesWhatDiffers() throws IOException {
    System.setProperty("effing.snapshots", "update");
    try {
      snapshot.assertMatches(frame(-1));
    } finally {
      System.clearProperty("effing.snapshots");
    }

    assertThat(pixel("stored/a.png", 0)).isEqualTo(-1);
  }

  @Test
  void aStoredPictureMayBeGreyButNotText() throws IOException {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 0x40);
    ImageIO.write(grey, "png", folder.resolve("stored/a.png").toFile());
    snapshot.assertMatches(frame(0xff404040));

    Files.writeString(folder.resolve("stored/a.png"), "version https://git-lfs");
    assertThatThrownBy(() -> snapshot.assertMatches(frame(0)))
        .hasMessageContaining("a.png is not a PNG");
  }
}
