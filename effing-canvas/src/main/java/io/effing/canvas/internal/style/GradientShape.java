package io.effing.canvas.internal.style;

import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.GradientStyle;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.Rect;

/** The way that a gradient's colours run through a box. */
public sealed interface GradientShape {
  /** Returns the length that percentages of its stops are of. */
  float length(Rect box);

  /** The caller closes it. */
  Shader shader(Rect box, Ramp ramp);

  /** Returns a copy about another point, if it has a centre. */
  default GradientShape withCenter(Center center) {
    return this;
  }

  /** Returns a copy of this radius, if it has one. */
  default GradientShape withRadius(CssLength radius) {
    return this;
  }

  /** Colours at places from 0 to 1, which span the gradient's line from one fraction to another. */
  @SuppressWarnings("ArrayRecordComponent")
  record Ramp(float from, float to, int[] colors, float[] places, GradientStyle style) {}

  /** A point of a box, from its top left. */
  record Center(CssLength x, CssLength y) {
    public static final Center MIDDLE = new Center(CssLength.HALF, CssLength.HALF);

    Matrix33 in(Rect box) {
      return Matrix33.makeTranslate(
          box.getLeft() + x.of(box.getWidth()), box.getTop() + y.of(box.getHeight()));
    }
  }

  /** Towards an angle, or towards the corner that this angle points at in a square. */
  record Linear(float degrees, boolean toCorner) implements GradientShape {
    @Override
    public float length(Rect box) {
      return (float)
          (Math.abs(box.getWidth() * Math.sin(angle(box)))
              + Math.abs(box.getHeight() * Math.cos(angle(box))));
    }

    @Override
    public Shader shader(Rect box, Ramp ramp) {
      float dx = (float) (length(box) / 2 * Math.sin(angle(box)));
      float dy = (float) (-length(box) / 2 * Math.cos(angle(box)));
      float midX = box.getLeft() + box.getWidth() / 2;
      float midY = box.getTop() + box.getHeight() / 2;
      float from = 2 * ramp.from() - 1;
      float to = 2 * ramp.to() - 1;
      return Shader.makeLinearGradient(
          midX + from * dx,
          midY + from * dy,
          midX + to * dx,
          midY + to * dy,
          ramp.colors(),
          ramp.places(),
          ramp.style());
    }

    /** Towards a corner, the middle colour runs through the two corners beside it. */
    private double angle(Rect box) {
      double angle = Math.toRadians(degrees);
      return toCorner
          ? Math.atan2(box.getHeight() * Math.sin(angle), box.getWidth() * Math.cos(angle))
          : angle;
    }
  }

  /** Clockwise, from an angle at which 0 is up. */
  record Conic(float degrees, Center center) implements GradientShape {
    @Override
    public float length(Rect box) {
      return 1;
    }

    @Override
    public Shader shader(Rect box, Ramp ramp) {
      Matrix33 turned = center.in(box).makeConcat(Matrix33.makeRotate(degrees - 90));
      return Shader.makeSweepGradient(
          0,
          0,
          360 * ramp.from(),
          360 * ramp.to(),
          ramp.colors(),
          ramp.places(),
          ramp.style().withLocalMatrix(turned));
    }

    @Override
    public Conic withCenter(Center other) {
      return new Conic(degrees, other);
    }
  }

  /** What a radial gradient's last ring touches. */
  enum Reach {
    CLOSEST_SIDE,
    CLOSEST_CORNER,
    FARTHEST_SIDE,
    FARTHEST_CORNER
  }

  /** Outwards. Its reach counts only if its radii are auto. */
  record Radial(Center center, boolean isCircle, Reach reach, CssLength radiusX, CssLength radiusY)
      implements GradientShape {
    public static final Radial PLAIN =
        new Radial(Center.MIDDLE, false, Reach.FARTHEST_CORNER, CssLength.AUTO, CssLength.AUTO);

    @Override
    public float length(Rect box) {
      return radii(box).getX();
    }

    @Override
    public Shader shader(Rect box, Ramp ramp) {
      Point radii = radii(box);
      GradientStyle style =
          ramp.style()
              .withLocalMatrix(
                  center
                      .in(box)
                      .makeConcat(
                          Matrix33.makeScale(
                              Math.max(0.001f, radii.getX()), Math.max(0.001f, radii.getY()))));
      if (ramp.from() == 0) {
        return Shader.makeRadialGradient(0, 0, ramp.to(), ramp.colors(), ramp.places(), style);
      }
      if (style.getTileMode() == FilterTileMode.REPEAT) {
        float period = ramp.to() - ramp.from();
        float inner = ramp.from() - period * (float) Math.floor(ramp.from() / period);
        return Shader.makeTwoPointConicalGradient(
            0, 0, inner, 0, 0, inner + period, ramp.colors(), ramp.places(), style);
      }
      // No radius is below 0, so the colours start with the one that they have reached there.
      float zero = -ramp.from() / (ramp.to() - ramp.from());
      int[] colors = ramp.colors().clone();
      float[] places = new float[colors.length];
      for (int i = 0; i < places.length; i++) {
        float place = ramp.places()[i];
        places[i] = Math.max(0, (place - zero) / (1 - zero));
        if (place < zero && i + 1 < places.length && ramp.places()[i + 1] > zero) {
          colors[i] =
              Mixing.SRGB.mix(
                  colors[i], colors[i + 1], (zero - place) / (ramp.places()[i + 1] - place));
        }
      }
      return Shader.makeRadialGradient(0, 0, ramp.to(), colors, places, style);
    }

    @Override
    public Radial withCenter(Center other) {
      return new Radial(other, isCircle, reach, radiusX, radiusY);
    }

    @Override
    public Radial withRadius(CssLength radius) {
      return new Radial(center, isCircle, reach, radius, radius);
    }

    private Point radii(Rect box) {
      if (!radiusX.equals(CssLength.AUTO)) {
        return new Point(radiusX.of(box.getWidth()), radiusY.of(box.getHeight()));
      }
      float across = toSide(center.x(), box.getWidth());
      float down = toSide(center.y(), box.getHeight());
      boolean isCorner = reach == Reach.CLOSEST_CORNER || reach == Reach.FARTHEST_CORNER;
      if (isCircle) {
        float radius = isCorner ? (float) Math.hypot(across, down) : pick(across, down);
        return new Point(radius, radius);
      }
      return new Point(across, down).scale(isCorner ? (float) Math.sqrt(2) : 1);
    }

    private float toSide(CssLength place, float side) {
      return pick(Math.abs(place.of(side)), Math.abs(side - place.of(side)));
    }

    private float pick(float a, float b) {
      return reach == Reach.CLOSEST_SIDE || reach == Reach.CLOSEST_CORNER
          ? Math.min(a, b)
          : Math.max(a, b);
    }
  }
}
