package io.effing.media.internal.decode;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.effing.media.internal.ffmpeg.Size;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a PNG that is not transparent.
 *
 * <p>Most overlays are a line of text or a logo on an empty frame. Cutting that out here spares
 * FFmpeg converting and blending two million empty pixels for every frame of the video.
 */
public final class InkedArea {
  public final Box box;

  /** RGBA rows of the PNG's full width, from the top of the box. An empty row is null. */
  private final List<byte @Nullable []> rows;

  private InkedArea(Box box, List<byte @Nullable []> rows) {
    this.box = box;
    this.rows = rows;
  }

  /**
   * Decodes a checked 8-bit RGBA PNG. Returns nothing once its inked rows take more than {@code
   * maxBytes}, or if its data is damaged; FFmpeg then gets it whole.
   */
  public static Optional<InkedArea> of(byte[] png, Size size, long maxBytes) {
    byte[] blank = new byte[4 * size.width()];
    byte[] above = blank;
    byte[] row = blank.clone();
    Box box = Box.EMPTY;
    List<byte @Nullable []> rows = new ArrayList<>();
    try (InputStream in =
        new BufferedInputStream(new InflaterInputStream(pixelData(png)), 1 << 17)) {
      for (int y = 0; y < size.height(); y++) {
        int filter = in.read();
        if (in.readNBytes(row, 0, row.length) < row.length || filter > 4) {
          return Optional.empty();
        }
        if (above == blank && Arrays.equals(row, blank)) {
          continue; // zeros below zeros are zeros under every filter
        }
        unfilter(filter, row, above);
        above = Arrays.equals(row, blank) ? blank : row;
        row = new byte[row.length];
        Box inked = inkOf(above, y);
        if (!inked.equals(Box.EMPTY)) {
          box = box.plus(inked);
          rows.addAll(Collections.nCopies(y - box.top() - rows.size(), null));
          rows.add(above);
          maxBytes -= row.length;
          if (maxBytes < 0) {
            return Optional.empty();
          }
        }
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    return Optional.of(new InkedArea(box, rows));
  }

  long bytes() {
    return rows.stream().mapToLong(row -> row == null ? 0 : row.length).sum();
  }

  /** Returns the pixels within a box around the ink as a PAM image, which needs no decoding. */
  public byte[] toPam(Box frame) {
    Size size = frame.size();
    byte[] header =
        ("P7\nWIDTH "
                + size.width()
                + "\nHEIGHT "
                + size.height()
                + "\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n")
            .getBytes(US_ASCII);
    byte[] pam = Arrays.copyOf(header, header.length + 4 * (int) size.pixels());
    for (int i = 0; i < rows.size(); i++) {
      byte[] row = rows.get(i);
      if (row != null) {
        int at =
            header.length
                + 4 * ((box.top() + i - frame.top()) * size.width() + box.left() - frame.left());
        System.arraycopy(row, 4 * box.left(), pam, at, 4 * box.size().width());
      }
    }
    return pam;
  }

  private static InputStream pixelData(byte[] png) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    ByteBuffer chunks = ByteBuffer.wrap(png);
    for (int at = 8; chunks.getInt(at + 4) != 0x49454e44; at += 12 + chunks.getInt(at)) { // IEND
      if (chunks.getInt(at + 4) == 0x49444154) { // IDAT
        data.write(png, at + 8, chunks.getInt(at));
      }
    }
    return new ByteArrayInputStream(data.toByteArray());
  }

  private static Box inkOf(byte[] row, int y) {
    int left = 0;
    int right = row.length / 4;
    while (left < right && row[4 * left + 3] == 0) {
      left++;
    }
    while (left < right && row[4 * right - 1] == 0) {
      right--;
    }
    return left == right ? Box.EMPTY : new Box(left, y, right, y + 1);
  }

  private static void unfilter(int filter, byte[] row, byte[] above) {
    for (int i = 0; filter > 0 && i < row.length; i++) {
      int left = i < 4 ? 0 : row[i - 4] & 0xff;
      int up = above[i] & 0xff;
      int predicted =
          switch (filter) {
            case 1 -> left;
            case 2 -> up;
            case 3 -> (left + up) / 2;
            default -> paeth(left, up, i < 4 ? 0 : above[i - 4] & 0xff);
          };
      row[i] = (byte) (row[i] + predicted);
    }
  }

  private static int paeth(int left, int up, int corner) {
    int toLeft = Math.abs(up - corner);
    int toUp = Math.abs(left - corner);
    int toCorner = Math.abs(left + up - 2 * corner);
    return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
  }
}
