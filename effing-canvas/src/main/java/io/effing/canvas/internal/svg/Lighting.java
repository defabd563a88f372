package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.types.Point;

/** The primitives that light an element as if its alpha were a height. */
final class Lighting {
  private Lighting() {}

  /** The caller closes it. With no light, nothing shows. */
  static ImageFilter of(FilterSteps.Step step, ImageFilter in) {
    SvgNode node = step.node;
    SvgNode light =
        node.element.children.stream()
            .filter(child -> child.is("feDistantLight", "fePointLight", "feSpotLight"))
            .findFirst()
            .map(node::child)
            .orElse(null);
    if (light == null) {
      return ImageFilter.makeEmpty();
    }
    boolean isDiffuse = node.element.is("feDiffuseLighting");
    int color = step.converted(node.color(SvgProperty.LIGHTING_COLOR, 1));
    float height = node.number("surfaceScale", 1);
    float strength =
        Math.max(0, node.number(isDiffuse ? "diffuseConstant" : "specularConstant", 1));
    float shine = exponent(node);
    if (light.element.is("feDistantLight")) {
      double azimuth = Math.toRadians(light.number("azimuth", 0));
      double elevation = Math.toRadians(light.number("elevation", 0));
      float x = (float) (Math.cos(azimuth) * Math.cos(elevation));
      float y = (float) (Math.sin(azimuth) * Math.cos(elevation));
      float z = (float) Math.sin(elevation);
      return isDiffuse
          ? ImageFilter.makeDistantLitDiffuse(x, y, z, color, height, strength, in, step.region)
          : ImageFilter.makeDistantLitSpecular(
              x, y, z, color, height, strength, shine, in, step.region);
    }
    float[] at = place(step, light, "x", "y", "z");
    if (light.element.is("fePointLight")) {
      return isDiffuse
          ? ImageFilter.makePointLitDiffuse(
              at[0], at[1], at[2], color, height, strength, in, step.region)
          : ImageFilter.makePointLitSpecular(
              at[0], at[1], at[2], color, height, strength, shine, in, step.region);
    }
    float[] to = place(step, light, "pointsAtX", "pointsAtY", "pointsAtZ");
    float given = Math.abs(light.number("limitingConeAngle", 0));
    float cone = given == 0 ? 90 : Math.min(90, given);
    return isDiffuse
        ? ImageFilter.makeSpotLitDiffuse(
            at[0],
            at[1],
            at[2],
            to[0],
            to[1],
            to[2],
            exponent(light),
            cone,
            color,
            height,
            strength,
            in,
            step.region)
        : ImageFilter.makeSpotLitSpecular(
            at[0],
            at[1],
            at[2],
            to[0],
            to[1],
            to[2],
            exponent(light),
            cone,
            color,
            height,
            strength,
            shine,
            in,
            step.region);
  }

  private static float exponent(SvgNode node) {
    return Math.max(1, Math.min(128, node.number("specularExponent", 1)));
  }

  private static float[] place(FilterSteps.Step step, SvgNode light, String x, String y, String z) {
    Point flat = step.placed(light.number(x, 0), light.number(y, 0));
    Point unit = step.scaled(1, 1);
    return new float[] {
      flat.getX(),
      flat.getY(),
      light.number(z, 0) * (float) (Math.hypot(unit.getX(), unit.getY()) / Math.sqrt(2))
    };
  }
}
