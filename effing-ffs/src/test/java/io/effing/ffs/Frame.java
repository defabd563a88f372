package io.effing.ffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A decoded frame. */
public final class Frame {
  public final int width;
  public final int height;

  private final byte[] rgb;
  private final int offset;

  Frame(int width, int height, byte[] rgb, int offset) {
    this.width = width;
    this.height = height;
    this.rgb = rgb;
    this.offset = offset;
  }

  public int channel(int x, int y, int channel) {
    return rgb[offset + 3 * (y * width + x) + channel] & 0xff;
  }

  /** Returns the brightness of the centre. */
  public int level() {
    return level(width / 2, height / 2);
  }

  public int level(int x, int y) {
    return (int)
        Math.round(
            0.2126 * channel(x, y, 0) + 0.7152 * channel(x, y, 1) + 0.0722 * channel(x, y, 2));
  }

  /** Returns which frame of {@link Lab#counting} shows at a pixel. */
  public int count(int x, int y) {
    return Math.round(level(x, y) / 8f);
  }

  /** Returns the left, top, width and height of what is bright. */
  public List<Integer> brightBox() {
    int[] bright =
        IntStream.range(0, width * height).filter(i -> level(i % width, i / width) > 128).toArray();
    IntSummaryStatistics x = IntStream.of(bright).map(i -> i % width).summaryStatistics();
    IntSummaryStatistics y = IntStream.of(bright).map(i -> i / width).summaryStatistics();
    return List.of(
        x.getMin(), y.getMin(), x.getMax() + 1 - x.getMin(), y.getMax() + 1 - y.getMin());
  }

  public int firstBrightColumn(int y) {
    return IntStream.range(0, width).filter(x -> level(x, y) > 128).findFirst().orElse(-1);
  }

  public int firstBrightRow(int x) {
    return IntStream.range(0, height).filter(y -> level(x, y) > 128).findFirst().orElse(-1);
  }

  /** Returns the mean difference of a channel, in levels. */
  public double distance(Frame other) {
    assertThat(List.of(other.width, other.height)).containsExactly(width, height);
    return IntStream.range(0, 3 * width * height)
        .map(i -> Math.abs((rgb[offset + i] & 0xff) - (other.rgb[other.offset + i] & 0xff)))
        .average()
        .orElseThrow();
  }

  public void assertColor(int x, int y, int expected, int tolerance) {
    for (int c = 0; c < 3; c++) {
      assertThat(channel(x, y, c))
          .as(
              "pixel %d,%d is %02x%02x%02x, not %06x",
              x, y, channel(x, y, 0), channel(x, y, 1), channel(x, y, 2), expected)
          .isCloseTo(expected >> (16 - 8 * c) & 0xff, within(tolerance));
    }
  }

  public void assertCentre(int expected) {
    assertColor(width / 2, height / 2, expected, 6);
  }

  /** Checks the middle of each quarter, in reading order. */
  public void assertQuarters(int... expected) {
    for (int i = 0; i < 4; i++) {
      assertColor(width / 4 + i % 2 * width / 2, height / 4 + i / 2 * height / 2, expected[i], 12);
    }
  }
}
