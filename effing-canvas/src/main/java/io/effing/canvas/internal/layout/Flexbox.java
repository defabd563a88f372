package io.effing.canvas.internal.layout;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.CssLength;
import io.effing.canvas.internal.style.Drawable;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.text.ShapedText;
import io.effing.canvas.internal.text.TextBlock;
import io.effing.canvas.internal.text.TextLine;
import io.github.humbleui.types.Rect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.util.yoga.YGBaselineFunc;
import org.lwjgl.util.yoga.YGMeasureFunc;
import org.lwjgl.util.yoga.YGSize;
import org.lwjgl.util.yoga.Yoga;

/** Places a tree of nodes with Yoga. */
public final class Flexbox {
  private static final int MOST_PASSES = 12;
  private static final long CONFIG = config();

  /** Yoga calls back on the thread that called it. */
  private static final ThreadLocal<Flexbox> CURRENT = new ThreadLocal<>();

  private static final YGMeasureFunc MEASURE =
      YGMeasureFunc.create(
          (yoga, width, widthMode, height, heightMode, size) ->
              answer(
                  yoga,
                  node ->
                      measure(
                          node, new Room(width, widthMode), new Room(height, heightMode), size)));

  private static final YGBaselineFunc BASELINE =
      YGBaselineFunc.create(
          (yoga, width, height) -> {
            float[] baseline = {height};
            answer(yoga, node -> baseline[0] = baseline(yoga, node, width, height));
            return baseline[0];
          });

  /** What Yoga offers a leaf along one axis. */
  private record Room(float size, int mode) {
    boolean isExact() {
      return mode == Yoga.YGMeasureModeExactly;
    }

    float most() {
      return mode == Yoga.YGMeasureModeUndefined ? Float.POSITIVE_INFINITY : size;
    }
  }

  private final Map<Long, LayoutNode> leaves = new HashMap<>();
  private @Nullable Throwable failure;

  private Flexbox() {}

  /** Places a root in a frame, which it fills unless it has a size of its own. */
  public static LayoutNode fill(LayoutNode root, float width, float height) {
    return new Flexbox().place(root, width, height);
  }

  /** Places a root that is as large as its content. */
  public static LayoutNode measure(LayoutNode root, float mostWidth) {
    return new Flexbox().place(root, mostWidth, Yoga.YGUndefined);
  }

  private LayoutNode place(LayoutNode root, float width, float height) {
    long frame = Yoga.YGNodeNewWithConfig(CONFIG);
    CURRENT.set(this);
    try {
      long yoga = add(root, frame, null);
      boolean fills =
          !Float.isNaN(height) && root.style.get(Property.HEIGHT).equals(CssLength.AUTO);
      Yoga.YGNodeStyleSetFlexGrow(yoga, fills ? 1 : 0);
      Yoga.YGNodeStyleSetFlexShrink(yoga, fills ? 1 : 0);
      Yoga.YGNodeStyleSetAlignItems(
          frame, Float.isNaN(height) ? Yoga.YGAlignFlexStart : Yoga.YGAlignStretch);
      int passes = 0;
      do {
        Yoga.YGNodeCalculateLayout(frame, width, height, Yoga.YGDirectionLTR);
        if (failure != null) {
          throw new IllegalStateException("the layout failed: " + failure, failure);
        }
        read(root, yoga, 0, 0);
      } while (++passes < MOST_PASSES && (mend(root, yoga, true) || mend(root, yoga, false)));
      return root;
    } finally {
      CURRENT.remove();
      Yoga.YGNodeFreeRecursive(frame);
    }
  }

  private long add(LayoutNode node, long parent, @Nullable LayoutNode parentNode) {
    long yoga = Yoga.YGNodeNewWithConfig(CONFIG);
    Yoga.YGNodeInsertChild(parent, yoga, Yoga.YGNodeGetChildCount(parent));
    YogaStyle.apply(yoga, node, parentNode);
    if (node.shaped != null || node.content instanceof Content.Picture) {
      leaves.put(yoga, node);
      Yoga.YGNodeSetMeasureFunc(yoga, MEASURE);
    }
    if (node.shaped != null) {
      Yoga.YGNodeSetBaselineFunc(yoga, BASELINE);
    }
    node.children.forEach(child -> add(child, yoga, node));
    return yoga;
  }

  private static void read(LayoutNode node, long yoga, float parentX, float parentY) {
    float x = parentX + Yoga.YGNodeLayoutGetLeft(yoga);
    float y = parentY + Yoga.YGNodeLayoutGetTop(yoga);
    float width = Yoga.YGNodeLayoutGetWidth(yoga);
    float height = Yoga.YGNodeLayoutGetHeight(yoga);
    node.outer = new Rect(x, y, x + width, y + height);
    node.inner = Rects.inset(node.outer, insets(yoga));
    if (node.shaped != null) {
      node.text = setInside(node.shaped, yoga, width, height);
    }
    for (int i = 0; i < node.children.size(); i++) {
      read(node.children.get(i), Yoga.YGNodeGetChild(yoga, i), x, y);
    }
  }

  /** Widths come before heights, and parents before children, since each may mend the other. */
  private static boolean mend(LayoutNode node, long yoga, boolean widths) {
    boolean changed = false;
    for (int i = 0; i < node.children.size(); i++) {
      LayoutNode child = node.children.get(i);
      long own = Yoga.YGNodeGetChild(yoga, i);
      OptionalDouble least =
          node.isRow() == widths ? MinContentSize.squeezed(child, node) : OptionalDouble.empty();
      OptionalDouble most =
          widths ? MinContentSize.overhanging(child, node) : OptionalDouble.empty();
      least.ifPresent(size -> YogaStyle.fix(own, (float) size, widths));
      most.ifPresent(size -> Yoga.YGNodeStyleSetMaxWidth(own, (float) size));
      changed |= least.isPresent() || most.isPresent();
    }
    if (!changed) {
      for (int i = 0; i < node.children.size(); i++) {
        changed |= mend(node.children.get(i), Yoga.YGNodeGetChild(yoga, i), widths);
      }
    }
    return changed;
  }

  /** An exception must not be thrown through native code. */
  private static void answer(long yoga, Consumer<LayoutNode> answer) {
    Flexbox current = requireNonNull(CURRENT.get());
    try {
      answer.accept(requireNonNull(current.leaves.get(yoga)));
    } catch (RuntimeException | Error e) {
      current.failure = e;
    }
  }

  private static void measure(LayoutNode node, Room width, Room height, YGSize size) {
    size.set(0, 0);
    if (node.shaped != null) {
      TextBlock block = node.shaped.set(width.most(), height.most());
      size.set(block.width(), block.height());
    } else if (node.content instanceof Content.Picture picture) {
      Drawable drawable = picture.image();
      float byWidth = width.most() / drawable.width();
      float byHeight = height.most() / drawable.height();
      float scale =
          width.isExact()
              ? byWidth
              : height.isExact() ? byHeight : Math.min(1, Math.min(byWidth, byHeight));
      size.set(drawable.width() * scale, drawable.height() * scale);
    }
  }

  private static float baseline(long yoga, LayoutNode node, float width, float height) {
    List<TextLine> lines = setInside(requireNonNull(node.shaped), yoga, width, height).lines();
    return lines.isEmpty() ? height : insets(yoga)[0] + lines.get(0).baseline();
  }

  private static TextBlock setInside(ShapedText text, long yoga, float width, float height) {
    Rect inside = Rects.inset(new Rect(0, 0, width, height), insets(yoga));
    return text.set(inside.getWidth(), inside.getHeight());
  }

  private static float[] insets(long yoga) {
    float[] insets = new float[4];
    for (int side = 0; side < 4; side++) {
      int edge = YogaStyle.EDGES.get(side);
      insets[side] =
          Yoga.YGNodeLayoutGetBorder(yoga, edge) + Yoga.YGNodeLayoutGetPadding(yoga, edge);
    }
    return insets;
  }

  /** Boxes are snapped to pixels only when they are drawn, so that text keeps its true width. */
  private static long config() {
    long config = Yoga.YGConfigNew();
    Yoga.YGConfigSetPointScaleFactor(config, 0);
    Yoga.YGConfigSetErrata(config, Yoga.YGErrataNone);
    return config;
  }
}
