package io.effing.peers;

import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Fit;
import io.effing.canvas.Image;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Compares pictures on the canvas with a sheet of them in Chromium. */
final class Contrast {
  static final int SIDE = 128;

  /** Two pictures look the same if no more than this share of their pixels is wrong. */
  static final double SAME = 0.01;

  private static final int COLUMNS = 16;

  private final BufferedImage sheet;

  /** Each cell is some HTML, whose one element is made to fill it. */
  Contrast(Path folder, String head, List<String> cells) throws IOException {
    String page =
        "<style>body { margin: 0; display: grid; grid: auto-flow 128px / repeat(16, 128px); background: #c8dceb }"
            + "body > * { width: 128px; height: 128px; object-fit: contain; overflow: hidden }</style>"
            + head
            + "<body>"
            + String.join("", cells);
    sheet = Chromium.screenshot(folder, page, COLUMNS * SIDE, (cells.size() / COLUMNS + 1) * SIDE);
  }

  /** Returns the share of pixels that differ by over 32 levels after a slight blur. */
  double wrong(int cell, Image image) throws IOException {
    byte[] png =
        Canvas.of(SIDE, SIDE)
            .toPng(
                Element.row(Element.image(image).size(SIDE, SIDE).fit(Fit.CONTAIN))
                    .background("#c8dceb"));
    int[] ours = soft(ImageIO.read(new ByteArrayInputStream(png)));
    int[] theirs =
        soft(sheet.getSubimage(cell % COLUMNS * SIDE, cell / COLUMNS * SIDE, SIDE, SIDE));
    return IntStream.range(0, ours.length)
            .filter(
                i ->
                    IntStream.of(0, 8, 16)
                        .anyMatch(
                            shift ->
                                Math.abs(
                                        ((ours[i] >> shift) & 0xff) - ((theirs[i] >> shift) & 0xff))
                                    > 32))
            .count()
        / (double) ours.length;
  }

  private static int[] soft(BufferedImage picture) {
    BufferedImage flat = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    flat.setRGB(0, 0, SIDE, SIDE, picture.getRGB(0, 0, SIDE, SIDE, null, 0, SIDE), 0, SIDE);
    float[] box = new float[25];
    Arrays.fill(box, 1f / box.length);
    return new ConvolveOp(new Kernel(5, 5, box))
        .filter(flat, null)
        .getRGB(0, 0, SIDE, SIDE, null, 0, SIDE);
  }
}
