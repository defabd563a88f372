package io.effing.canvas;

import io.effing.canvas.internal.style.Checks;
import io.effing.canvas.internal.style.CssLength;
import org.jspecify.annotations.Nullable;

/** A length in pixels, a percentage of another length, or auto. */
public final class Length {

  /** Leaves the length to the layout. Where that has no meaning, it is 0. */
  public static final Length AUTO = new Length(CssLength.AUTO);

  final CssLength css;

  private Length(CssLength css) {
    this.css = css;
  }

  /** This many pixels. */
  public static Length pixels(double pixels) {
    return new Length(CssLength.pixels(pixels));
  }

  /** A percentage, where 100 is the whole. */
  public static Length percent(double percent) {
    return new Length(
        new CssLength(Checks.number("a percentage", percent), CssLength.Unit.PERCENT));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Length that && css.equals(that.css);
  }

  @Override
  public int hashCode() {
    return css.hashCode();
  }

  @Override
  public String toString() {
    return css.toString();
  }
}
