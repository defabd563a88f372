package io.effing.media.internal.filter;

import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;

/** A look-up table of colours, as a filter. */
public final class ColorCube {
  private ColorCube() {}

  /**
   * Returns a filter for RGB.
   *
   * @param steps how many levels of each channel the table has
   * @param entries red, green and blue from 0 to 1, by the number of the entry, in which red counts
   *     fastest
   */
  public static Filter filter(WorkFolder folder, int steps, IntFunction<double[]> entries)
      throws IOException {
    StringBuilder cube = new StringBuilder("LUT_3D_SIZE " + steps + "\n");
    for (int i = 0; i < steps * steps * steps; i++) {

      for (double value : entries.apply(i)) {
        cube.append(Math.round(value * 1e4)).append("e-4 ");
      }
      cube.append('\n');
    }
    return Filter.of("lut3d", "file", Files.writeString(Path.of(folder.newFile() + ".cube"), cube));
  }
}
