package io.effing.canvas.internal.markup;

import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads transforms, in the spelling of attributes or of CSS. */
public final class Transforms {
  private Transforms() {}

  /** Returns null if it is invalid. Percentages are of the box. */
  public static @Nullable Matrix33 parse(String text, SvgNode node, Rect box) {
    List<Css.Call> calls = text.equals("none") ? List.of() : Css.calls(text);
    if (calls == null) {
      return null;
    }
    Matrix33 all = Matrix33.IDENTITY;
    for (Css.Call call : calls) {
      Matrix33 one = of(call.name(), arguments(call, node, box));
      if (one == null) {
        return null;
      }
      all = all.makeConcat(one);
    }
    return all;
  }

  /** Returns a transform that is done about the point of a {@code transform-origin}. */
  public static Matrix33 about(Matrix33 matrix, String origin, SvgNode node, Rect box) {
    List<String> words = new ArrayList<>(Css.words(Css.lower(origin)));
    words.add("center");
    if (words.size() > 1
        && (words.get(0).matches("top|bottom") || words.get(1).matches("left|right"))) {
      Collections.swap(words, 0, 1);
    }
    float x = box.getLeft() + (words.size() > 1 ? offset(words.get(0), node, box.getWidth()) : 0);
    float y = box.getTop() + (words.size() > 1 ? offset(words.get(1), node, box.getHeight()) : 0);
    return Matrix33.makeTranslate(x, y)
        .makeConcat(matrix)
        .makeConcat(Matrix33.makeTranslate(-x, -y));
  }

  /** Maps the square from 0 to 1 onto a box. */
  public static Matrix33 onto(Rect box) {
    return new Matrix33(
        box.getWidth(), 0, box.getLeft(), 0, box.getHeight(), box.getTop(), 0, 0, 1);
  }

  public static Optional<Matrix33> inverse(Matrix33 matrix) {
    float[] m = matrix.getMat();
    double area = (double) m[0] * m[4] - (double) m[1] * m[3];
    return area == 0 || !Double.isFinite(area)
        ? Optional.empty()
        : Optional.of(
            new Matrix33(
                    (float) (m[4] / area),
                    (float) (-m[1] / area),
                    0,
                    (float) (-m[3] / area),
                    (float) (m[0] / area),
                    0,
                    0,
                    0,
                    1)
                .makeConcat(Matrix33.makeTranslate(-m[2], -m[5])));
  }

  private static float offset(String word, SvgNode node, float whole) {
    return switch (word) {
      case "center" -> whole / 2;
      case "right", "bottom" -> whole;
      default -> Objects.requireNonNullElse(node.length(word, whole), 0f);
    };
  }

  /** Returns none if any is invalid. */
  private static float[] arguments(Css.Call call, SvgNode node, Rect box) {
    if (call.arguments().matches("[-+\\d.,\\s]*")) {
      return Numbers.all(call.arguments());
    }
    List<String> words = Css.split(call.arguments(), ", \t\r\n");
    float[] numbers = new float[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      Float number =
          call.name().startsWith("translate")
              ? node.length(
                  words.get(i),
                  i == 1 || call.name().endsWith("y") ? box.getHeight() : box.getWidth())
              : call.name().matches("(rotate|skew).*")
                  ? Numbers.angle(words.get(i))
                  : Numbers.fraction(words.get(i));
      if (number == null) {
        return Numbers.all(call.arguments().matches("[-+\\d.,\\seE]*") ? call.arguments() : "");
      }
      numbers[i] = number;
    }
    return numbers;
  }

  private static @Nullable Matrix33 of(String name, float[] n) {
    return switch (name + " " + n.length) {
      case "matrix 6" -> new Matrix33(n[0], n[2], n[4], n[1], n[3], n[5], 0, 0, 1);
      case "translate 1", "translatex 1" -> Matrix33.makeTranslate(n[0], 0);
      case "translatey 1" -> Matrix33.makeTranslate(0, n[0]);
      case "translate 2", "translate3d 3" -> Matrix33.makeTranslate(n[0], n[1]);
      case "translatez 1" -> Matrix33.IDENTITY;
      case "scale 1" -> Matrix33.makeScale(n[0]);
      case "scalex 1" -> Matrix33.makeScale(n[0], 1);
      case "scaley 1" -> Matrix33.makeScale(1, n[0]);
      case "scale 2", "scale3d 3" -> Matrix33.makeScale(n[0], n[1]);
      case "rotate 1", "rotatez 1" -> Matrix33.makeRotate(n[0]);
      case "rotate 3" -> Matrix33.makeRotate(n[0], n[1], n[2]);
      case "rotatex 1" -> Matrix33.makeScale(1, (float) Math.cos(Math.toRadians(n[0])));
      case "rotatey 1" -> Matrix33.makeScale((float) Math.cos(Math.toRadians(n[0])), 1);
      case "skew 1", "skewx 1" -> skew(n[0], 0);
      case "skewy 1" -> skew(0, n[0]);
      case "skew 2" -> skew(n[0], n[1]);
      default -> null;
    };
  }

  private static Matrix33 skew(float x, float y) {
    return new Matrix33(
        1,
        (float) Math.tan(Math.toRadians(x)),
        0,
        (float) Math.tan(Math.toRadians(y)),
        1,
        0,
        0,
        0,
        1);
  }
}
