package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.markup.SvgDocument;
import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.Transforms;
import io.effing.canvas.internal.natives.NativeScope;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.types.Rect;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** One pass over a document: what it has made, how deep it is, and what it could not draw. */
final class Drawing {
  private static final int MOST_SHAPES = 500_000;
  private static final int MAX_DEPTH = 200;
  private static final Rect EVERYWHERE = new Rect(-1e9f, -1e9f, 1e9f, 1e9f);

  final SvgDocument document;
  final SvgAssets assets;
  final NativeScope scope;
  final Set<String> undrawn = new LinkedHashSet<>();

  /** The faces of its text, which decide its look as much as the file does. */
  final Set<FontFace> faces = new LinkedHashSet<>();

  final Set<String> missingCharacters = new LinkedHashSet<>();

  /** How many elements have had a blend mode so far. */
  int blends;

  private final Set<SvgElement> entered = new HashSet<>();
  private Matrix33 origin = Matrix33.IDENTITY;
  private long shapes;

  Drawing(SvgDocument document, SvgAssets assets, NativeScope scope) {
    this.document = document;
    this.assets = assets;
    this.scope = scope;
  }

  /** Returns the definition that a link leads to, if it is of one of these kinds. */
  Optional<SvgNode> find(SvgNode from, String link, String... tags) {
    return find(link).filter(element -> element.is(tags)).map(from::definition);
  }

  Optional<SvgElement> find(String link) {
    if (!link.isEmpty() && !link.startsWith("#")) {
      undrawn.add("a link to another file");
    }
    return document.find(link);
  }

  /** Does some work within an element. One that leads back to itself ends there, as in browsers. */
  <T> Optional<T> enter(SvgElement element, Supplier<T> work) {
    count(1);
    if (!entered.add(element)) {
      undrawn.add("a part that refers to itself");
      return Optional.empty();
    }
    try {
      if (entered.size() > MAX_DEPTH) {
        throw new BadAssetException("its parts refer to each other over " + MAX_DEPTH + " deep");
      }
      return Optional.of(work.get());
    } finally {
      entered.remove(element);
    }
  }

  /** Takes on the findings of an SVG inside this one. */
  void include(Drawing inner) {
    count((int) inner.shapes);
    undrawn.addAll(inner.document.undrawn());
    undrawn.addAll(inner.undrawn);
    faces.addAll(inner.faces);
    missingCharacters.addAll(inner.missingCharacters);
  }

  /** A file of a kilobyte can ask for billions of copies. */
  void count(int more) {
    shapes += more;
    if (shapes > MOST_SHAPES) {
      throw new BadAssetException("it has over 500,000 shapes");
    }
  }

  /** Records what will be played on a canvas as that now stands. */
  Recording record(Canvas later, Function<Canvas, Extent> drawing) {
    Matrix33 outer = origin;
    origin = toRoot(later);
    try {
      return record(drawing);
    } finally {
      origin = outer;
    }
  }

  Recording record(Function<Canvas, Extent> drawing) {
    try (PictureRecorder recorder = new PictureRecorder()) {
      Extent extent = drawing.apply(recorder.beginRecording(EVERYWHERE));
      return new Recording(scope.keep(recorder.finishRecordingAsPicture()), extent);
    }
  }

  /** Maps the units of a canvas to the pixels of the whole picture at its own size. */
  Matrix33 toRoot(Canvas canvas) {
    return origin.makeConcat(canvas.getLocalToDeviceAsMatrix33());
  }

  /** Draws under a transform, and returns the extent outside it. */
  static Extent under(Canvas canvas, Matrix33 matrix, Supplier<Extent> drawing) {
    if (Transforms.inverse(matrix).isEmpty()) {
      return Extent.NONE;
    }
    int outside = canvas.save();
    canvas.concat(matrix);
    Extent extent = drawing.get();
    canvas.restoreToCount(outside);
    return extent.mapped(matrix);
  }
}
