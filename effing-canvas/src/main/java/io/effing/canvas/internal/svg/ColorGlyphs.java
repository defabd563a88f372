package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.font.ColrGlyphs;
import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.markup.SvgDocument;
import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.ViewBox;
import io.effing.canvas.internal.natives.NativeCache;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.media.internal.work.Warnings;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.skija.TextBlob;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.Rect;
import java.nio.ByteBuffer;

/**
 * Draws glyphs in colour. Skia does bitmaps and the first version of COLR; the second, and SVG, are
 * ours.
 */
public final class ColorGlyphs {
  private static final AssetLimits LIMITS = new AssetLimits(64 << 20, 16 << 20);
  private static final int BYTES = 32 << 10;

  private record Recorded(FontFace face, short glyph, int color) {}

  private ColorGlyphs() {}

  /** Whether a blob of text would leave a glyph blank. */
  public static boolean isOurs(FontFace face, short glyph) {
    return face.hasColor && (ColrGlyphs.has(face, glyph) || svgRecord(face, glyph) >= 0);
  }

  /**
   * Draws one at {@link FontFace#SIZE}, with the paint's alpha, and with its colour where the font
   * asks for the text's.
   */
  public static void draw(Canvas canvas, FontFace face, short glyph, Paint paint) {
    try (NativeScope scope = new NativeScope()) {
      if (!isOurs(face, glyph)) {
        canvas.drawTextBlob(
            scope.keep(
                TextBlob.makeFromPos(new short[] {glyph}, new Point[] {Point.ZERO}, face.font)),
            0,
            0,
            paint);
        return;
      }
      Recorded key = new Recorded(face, glyph, paint.getColor() | 0xff000000);
      Paint faded = paint.getAlpha() == 255 ? null : scope.paint().setAlpha(paint.getAlpha());
      NativeCache.SHARED.use(
          key, BYTES, () -> record(key), picture -> canvas.drawPicture(picture, null, faded));
    }
  }

  private static Picture record(Recorded glyph) {
    Rect reach =
        Rect.makeLTRB(-FontFace.SIZE, -2 * FontFace.SIZE, 4 * FontFace.SIZE, FontFace.SIZE);
    try (PictureRecorder recorder = new PictureRecorder()) {
      Canvas canvas = recorder.beginRecording(reach).clipRect(reach);
      if (ColrGlyphs.has(glyph.face(), glyph.glyph())) {
        ColrGlyphs.draw(canvas, glyph.face(), glyph.glyph(), glyph.color());
      } else {
        drawSvg(canvas, glyph);
      }
      return recorder.finishRecordingAsPicture();
    }
  }

  private static void drawSvg(Canvas canvas, Recorded glyph) {
    ByteBuffer table = glyph.face().table("SVG ");
    int record = svgRecord(glyph.face(), glyph.glyph());
    Rect em = Rect.makeWH(glyph.face().unitsPerEm(), glyph.face().unitsPerEm());
    try (NativeScope scope = new NativeScope()) {
      ByteBuffer stored =
          table.slice(table.getInt(2) + table.getInt(record + 4), table.getInt(record + 8));
      byte[] file = new byte[stored.limit()];
      stored.get(file);
      SvgDocument document = new SvgDocument(file, LIMITS);
      SvgNode root = SvgNode.root(document.root, em, glyph.color());
      SvgElement shown = document.find("#glyph" + (glyph.glyph() & 0xffff)).orElse(document.root);
      canvas.concat(Matrix33.makeScale(FontFace.SIZE / em.getWidth()));
      if (shown.parent != null) {
        ViewBox.parse(document.root.attribute("viewBox"))
            .ifPresent(view -> canvas.concat(ViewBox.fit(view, em, "")));
      }
      new ElementPainter(new Drawing(document, new SvgAssets(document, LIMITS, 0), scope))
          .draw(canvas, shown.parent == null ? root : root.child(shown));
    } catch (BadAssetException | IndexOutOfBoundsException e) {
      Warnings.current().report("a glyph of a colour font is left out, as " + e.getMessage());
    }
  }

  /** Returns the place of the record of the document that has a glyph, or -1. */
  private static int svgRecord(FontFace face, short glyph) {
    ByteBuffer table = face.table("COLR").limit() > 0 ? ByteBuffer.allocate(0) : face.table("SVG ");
    int list = table.limit() < 6 ? -1 : table.getInt(2);
    int end =
        list < 0 || list > table.limit() - 2
            ? 0
            : Math.min(table.limit() - 11, list + 2 + 12 * table.getChar(list));
    for (int record = list + 2; record < end; record += 12) {
      if (table.getChar(record) <= (char) glyph && (char) glyph <= table.getChar(record + 2)) {
        return record;
      }
    }
    return -1;
  }
}
