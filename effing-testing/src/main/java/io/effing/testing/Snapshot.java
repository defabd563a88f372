package io.effing.testing;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A stored picture that a frame must look like, for any test framework.
 *
 * <pre>{@code
 * Snapshot.of(Path.of("src/test/snapshots/title.png")).assertMatches(frames.frame(29));
 * }</pre>
 *
 * <p>If the file is not there, it is written and the test fails, so that you look at it before you
 * commit it. If the frame differs, it and the difference are written to {@code target/snapshots}.
 * With the system property {@code effing.snapshots=update}, the stored picture is replaced instead.
 * Instances are immutable.
 */
public final class Snapshot {
  private final Path stored;
  private final int levels;
  private final double share;
  private final Path failures;

  private Snapshot(Path stored, int levels, double share, Path failures) {
    this.stored = requireNonNull(stored, "stored");
    this.levels = levels;
    this.share = share;
    this.failures = requireNonNull(failures, "folder");
  }

  /** Takes the path of a PNG. */
  public static Snapshot of(Path stored) {
    return new Snapshot(stored, 2, 0, Path.of("target", "snapshots"));
  }

  /**
   * Returns a copy that lets more pass. Other systems than Linux smooth letters in their own way.
   *
   * @param levels by how many, from 0 to 255, any channel of any pixel may differ. Default: 2
   * @param share what share of the pixels, from 0 to 1, may differ by more. Default: 0
   */
  public Snapshot withTolerance(int levels, double share) {
    if (levels < 0 || levels > 255 || !(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(
          "levels must be from 0 to 255 and share from 0 to 1, got " + levels + " and " + share);
    }
    return new Snapshot(stored, levels, share, failures);
  }

  /** Returns a copy that writes what differs to another folder than {@code target/snapshots}. */
  public Snapshot withFailuresIn(Path folder) {
    return new Snapshot(stored, levels, share, folder);
  }

  /** Draws a frame, and throws an {@link AssertionError} unless it matches. */
  public void assertMatches(Frames.Frame frame) {
    assertMatches(frame.<byte[]>lend(Pixels::toPng));
  }

  /** Throws an {@link AssertionError} unless a PNG or a JPEG matches. */
  public void assertMatches(byte[] image) {
    try {
      compare(Picture.read(image, "the image"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void compare(Picture actual) throws IOException {
    boolean updates = "update".equals(System.getProperty("effing.snapshots"));
    if (Files.notExists(stored)) {
      actual.write(stored);
      if (!updates) {
        throw new AssertionError(
            "there was no "
                + stored
                + ", so it has been written; look at it, and run the test again");
      }
    }
    Picture expected = Picture.read(Files.readAllBytes(stored), stored.toString());
    String name = String.valueOf(stored.getFileName()).replaceFirst("\\.\\w+$", "");
    Path copy = failures.resolve(name + ".actual.png");
    Path marked = failures.resolve(name + ".difference.png");
    Files.deleteIfExists(copy);
    Files.deleteIfExists(marked);
    int[] distances = actual.size().equals(expected.size()) ? actual.distances(expected) : null;
    long wrong =
        distances == null ? 0 : IntStream.of(distances).filter(each -> each > levels).count();
    if (distances != null && wrong <= share * distances.length) {
      return;
    }
    if (updates) {
      actual.write(stored);
      return;
    }
    actual.write(copy);
    String remedy = "\nIf it is right, run the tests with -Deffing.snapshots=update";
    if (distances == null) {
      throw new AssertionError(
          stored
              + " is "
              + expected.size()
              + ", but the frame is "
              + actual.size()
              + ": see "
              + copy
              + remedy);
    }
    expected.marked(i -> distances[i] > levels).write(marked);
    throw new AssertionError(
        String.format(
            Locale.ROOT,
            "%,d of %,d pixels differ from %s, by up to %d levels: see %s and %s%s",
            wrong,
            distances.length,
            stored,
            IntStream.of(distances).max().orElseThrow(),
            copy,
            marked,
            remedy));
  }
}
