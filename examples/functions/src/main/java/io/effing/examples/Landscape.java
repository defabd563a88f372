package io.effing.examples;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Length.percent;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.canvas.Asset;
import io.effing.canvas.Element;
import io.effing.canvas.Gradient;
import io.effing.canvas.Image;
import io.effing.canvas.Side;
import io.effing.fn.Bounds;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Draws hills under a low sun, for functions that are given no photo. */
public final class Landscape {
  private static final int RIDGES = 6;

  private record Palette(String sky, String horizon, String sun, String hills) {}

  private static final List<Palette> PALETTES =
      List.of(
          new Palette("#3a1c71", "#ff8a65", "#ffe9b0", "#1d1135"),
          new Palette("#0b4f6c", "#9be3d0", "#fffbe0", "#06283d"),
          new Palette("#b23a48", "#ffcf70", "#fff8e7", "#35122a"));

  private Landscape() {}

  /** The same number gives the same picture. */
  static Image draw(int number, Bounds bounds) {
    // As pixels it is drawn once, however often it is zoomed into.
    return Image.load(Asset.bytes(toJpeg(number, bounds, 100)));
  }

  public static byte[] toJpeg(int number, Bounds bounds, int quality) {
    Palette palette = PALETTES.get(Math.floorMod(number, PALETTES.size()));
    Random random = new Random(number * 7919L + 11);
    Element sun =
        box()
            .size(190, 190)
            .absolute(Side.LEFT, percent(20 + 50 * random.nextDouble()))
            .absolute(Side.TOP, percent(17))
            .radius(percent(50))
            .background(palette.sun())
            .shadow(0, 0, 60, 10, palette.sun() + "90")
            .shadow(0, 0, 260, 130, palette.sun() + "60");
    Element scene =
        row(sun, image(hills(palette, random, bounds)).fillParent())
            .background(Gradient.linear(180, palette.sky(), palette.horizon() + " 62%"));
    return Design.canvas(bounds).toJpeg(scene, quality);
  }

  /** Each ridge is the colour of the haze, under as much of the hills' colour as it is near. */
  private static Image hills(Palette palette, Random random, Bounds bounds) {
    int width = Math.max(1, Math.min(8000, 1000 * bounds.width() / bounds.height()));
    StringBuilder svg = new StringBuilder("<svg viewBox='0 0 " + width + " 1000'>");
    for (int i = 1; i <= RIDGES; i++) {
      double nearness = Math.pow((double) i / RIDGES, 0.9);
      svg.append(
          String.format(
              Locale.ROOT,
              """
              <linearGradient id='g%1$d' x2='0' y2='0.7'>
                <stop stop-color='%3$s' stop-opacity='%4$f'/>
                <stop stop-color='%3$s' stop-opacity='%5$f' offset='1'/>
              </linearGradient>
              <path d='%6$s' fill='%2$s'/><path d='%6$s' fill='url(#g%1$d)'/>
              """,
              i,
              palette.horizon(),
              palette.hills(),
              nearness,
              nearness * 0.8,
              ridge(random, width, 500 + 68 * i)));
    }
    return Image.load(Asset.bytes(svg.append("</svg>").toString().getBytes(UTF_8)));
  }

  private static String ridge(Random random, int width, double level) {
    double[] phases = random.doubles(5, 0, 2 * Math.PI).toArray();
    StringBuilder path = new StringBuilder("M0 1000");
    for (int x = 0; x <= width + 4; x += 4) {
      double y = level;
      for (int octave = 0; octave < phases.length; octave++) {
        y +=
            40 / Math.pow(2.2, octave) * Math.sin(phases[octave] + Math.pow(2.1, octave) * x / 200);
      }
      path.append(" L").append(x).append(' ').append((float) y);
    }
    return path.append(" V1000 Z").toString();
  }
}
