package io.effing.examples;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Draws hills under a low sun, for functions that are given no photo. */
final class Landscape {
  private static final int RIDGES = 5;

  private record Palette(int sky, int horizon, int sun, int hills) {}

  private static final List<Palette> PALETTES =
      List.of(
          new Palette(0x3a1c71, 0xff8a65, 0xffe9b0, 0x1d1135),
          new Palette(0x0b4f6c, 0x9be3d0, 0xfffbe0, 0x06283d),
          new Palette(0xb23a48, 0xffcf70, 0xfff8e7, 0x35122a));

  private Landscape() {}

  /** The same number gives the same picture. */
  static BufferedImage draw(int number, int width, int height) {
    Palette palette = PALETTES.get(Math.floorMod(number, PALETTES.size()));
    Random random = new Random(number * 7919L + 11);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = Drawing.on(image);
    g.setPaint(
        new GradientPaint(
            0, 0, new Color(palette.sky()), 0, 0.65f * height, new Color(palette.horizon())));
    g.fillRect(0, 0, width, height);

    float sunX = width * (0.25f + 0.5f * random.nextFloat());
    float sunY = 0.25f * height;
    float radius = 0.085f * Math.min(width, height);
    g.setPaint(
        new RadialGradientPaint(
            sunX,
            sunY,
            5 * radius,
            new float[] {0, 1},
            new Color[] {
              new Color(palette.sun() | 0x70000000, true), new Color(palette.sun(), true)
            }));
    g.fillRect(0, 0, width, height);
    g.setColor(new Color(palette.sun()));
    g.fill(new Ellipse2D.Float(sunX - radius, sunY - radius, 2 * radius, 2 * radius));

    for (int i = 1; i <= RIDGES; i++) {
      float level = height * (0.52f + 0.075f * i);
      float nearness = (float) i / RIDGES;
      g.setPaint(
          new GradientPaint(
              0,
              level - 0.05f * height,
              mix(palette, nearness),
              0,
              level + 0.2f * height,
              mix(palette, nearness - 0.14f)));
      g.fill(ridge(random, width, height, level));
    }
    g.dispose();
    return image;
  }

  private static Path2D ridge(Random random, int width, int height, double level) {
    double[] phases = random.doubles(4, 0, 2 * Math.PI).toArray();
    Path2D path = new Path2D.Double();
    path.moveTo(0, height);
    for (int x = 0; x <= width + 2; x += 2) {
      double y = level;
      for (int octave = 0; octave < phases.length; octave++) {
        y +=
            0.04
                * height
                / Math.pow(2.3, octave)
                * Math.sin(phases[octave] + 5.0 * Math.pow(2.1, octave) * x / height);
      }
      path.lineTo(x, y);
    }
    path.lineTo(width + 2, height);
    return path;
  }

  /** Far hills take the colour of the haze. */
  private static Color mix(Palette palette, float nearness) {
    float[] far = new Color(palette.horizon()).getRGBColorComponents(null);
    float[] near = new Color(palette.hills()).getRGBColorComponents(null);
    IntToDoubleFunction channel = i -> far[i] + (near[i] - far[i]) * Math.pow(nearness, 0.8);
    return new Color(
        (float) channel.applyAsDouble(0),
        (float) channel.applyAsDouble(1),
        (float) channel.applyAsDouble(2));
  }
}
