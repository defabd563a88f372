package io.effing.canvas.internal.shape;

import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.Drawable;
import io.effing.media.internal.work.Sha256;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Optional;

/** Shapes in a box, of which later ones are drawn over earlier ones. */
public record ShapeGroup(float width, float height, List<StyledShape> shapes) implements Drawable {
  @Override
  public Optional<String> key() {
    return Optional.of(Sha256.of(toString()));
  }

  @Override
  public Optional<Rect> spill() {
    return Optional.of(shapes.stream().map(StyledShape::reach).reduce(Rects.NONE, Rects::union));
  }

  @Override
  public void draw(Canvas canvas, Rect place, float density, int color) {
    int outside = canvas.save();
    canvas
        .translate(place.getLeft(), place.getTop())
        .scale(place.getWidth() / width, place.getHeight() / height);
    shapes.forEach(shape -> shape.draw(canvas, Rect.makeWH(width, height), color));
    canvas.restoreToCount(outside);
  }
}
