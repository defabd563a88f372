package io.effing.media.internal.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.annie.AnnieFrame;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * What a PNG or a JPEG says about itself. Pictures with equal headers decode to the same size and
 * pixel format.
 *
 * @param stored the size before it is turned upright
 * @param layout the bit depth and channels, as text
 * @param orientation EXIF's, from 1 (upright) to 8
 */
public record ImageHeader(
    Codec codec, Size stored, String layout, boolean opaque, int orientation) {
  public static final String PLAIN_RGBA = "8-bit type 6";
  private static final String YCBCR = "8-bit YCbCr";

  public enum Codec {
    PNG("png"),
    JPEG("mjpeg");

    public final String decoder;

    Codec(String decoder) {
      this.decoder = decoder;
    }
  }

  /**
   * Returns nothing for other formats.
   *
   * @throws MediaException if it is cut short or damaged, which FFmpeg would often let pass
   */
  public static Optional<ImageHeader> read(byte[] image) throws MediaException {
    String type = AnnieFrame.contentTypeOf(image);
    try {
      return switch (type) {
        case "image/png" -> Optional.of(png(image));
        case "image/jpeg" -> Optional.of(jpeg(ByteBuffer.wrap(image).position(2)));
        default -> Optional.empty();
      };
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new MediaException(
          "it is a " + type.substring(6).toUpperCase(Locale.ROOT) + " that is cut short or damaged",
          e);
    }
  }

  /** Returns EXIF's orientation of a PNG, a WebP or a TIFF, without checking the rest of it. */
  public static int orientationOf(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    try {
      boolean isPng = file[0] != 'R';
      if (file[0] == 'I' || file[0] == 'M') {
        return orientation(in);
      }
      in.order(isPng ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      for (int at = isPng ? 8 : 12; ; ) {
        int length = Objects.checkIndex(in.getInt(isPng ? at : at + 4), file.length);
        if (new String(file, isPng ? at + 4 : at, 4, ISO_8859_1).equalsIgnoreCase("exif")) {
          int label = file[at + 8] == 'E' ? 6 : 0;
          return orientation(in.slice(at + 8 + label, length - label));
        }
        at += length + (isPng ? 12 : 8 + length % 2);
      }
    } catch (IndexOutOfBoundsException e) { // it has none
      return 1;
    }
  }

  /** That of an upright PNG with alpha. */
  public static ImageHeader ofRgba(Size size) {
    return new ImageHeader(Codec.PNG, size, PLAIN_RGBA, false, 1);
  }

  /** The size once upright. */
  public Size size() {
    return orientation >= 5
        ? new Size(/* width= */ stored.height(), /* height= */ stored.width())
        : stored;
  }

  /** Tells whether it decodes to full-range BT.601, as nearly all JPEGs do. */
  public boolean isYcbcr() {
    return layout.startsWith(YCBCR);
  }

  /** Tells whether a colour profile of this many channels can be meant for it. */
  public boolean suits(int channels) {
    long own =
        codec == Codec.JPEG
            ? Pattern.compile(" -?\\d+(?= |$)").matcher(layout).results().count()
            : layout.matches(".* type [04].*") ? 1 : 3;
    return own == channels || (own == 1 && channels == 3);
  }

  private static ImageHeader png(byte[] image) {
    ByteBuffer in = ByteBuffer.wrap(image).position(8);
    require(in.getInt(8) == 13 && in.getInt(12) == 0x49484452); // IHDR
    Size size = new Size(in.getInt(16), in.getInt(20));
    int colourType = in.get(25);
    String layout = in.get(24) + "-bit type " + colourType + (in.get(28) == 0 ? "" : " interlaced");
    boolean keyed = false;
    boolean hasPixels = false;
    int orientation = 1;
    for (String chunk = ""; !chunk.equals("IEND"); ) {
      int length = in.getInt();
      ByteBuffer data = in.slice(in.position() + 4, length);
      chunk = new String(image, in.position(), 4, ISO_8859_1);
      CRC32 checksum = new CRC32();
      checksum.update(image, in.position(), 4 + length);
      boolean sound = in.position(in.position() + 4 + length).getInt() == (int) checksum.getValue();
      require(sound || Character.isLowerCase(chunk.charAt(0))); // viewers pass over damaged extras
      keyed |= chunk.equals("tRNS");
      hasPixels |= chunk.equals("IDAT");
      orientation = chunk.equals("eXIf") ? orientation(data) : orientation;
    }
    require(hasPixels && size.width() > 0 && size.height() > 0);
    return new ImageHeader(Codec.PNG, size, layout, colourType < 4 && !keyed, orientation);
  }

  private static ImageHeader jpeg(ByteBuffer in) {
    ByteBuffer frame = null;
    boolean rgb = false;
    int orientation = 0;
    for (int marker; (marker = nextMarker(in)) != 0xda; ) { // up to the start of the scan
      ByteBuffer data = in.slice(in.position() + 2, (in.getShort() & 0xffff) - 2);
      in.position(in.position() + data.limit());
      if (marker >= 0xc0 && marker <= 0xcf && marker != 0xc4 && marker != 0xc8 && marker != 0xcc) {
        frame = data;
      } else if (marker == 0xe1
          && orientation == 0
          && data.limit() > 6
          && data.getInt(0) == 0x45786966) { // Exif
        orientation = orientation(data.slice(6, data.limit() - 6));
      } else if (marker == 0xee
          && data.limit() >= 12) { // Adobe's, whose last byte names the transform
        rgb = data.get(11) == 0;
      }
    }
    require(hasEnd(in));
    if (frame == null) {
      throw new IllegalArgumentException();
    }
    Size size = new Size(frame.getShort(3) & 0xffff, frame.getShort(1) & 0xffff);
    require(size.pixels() > 0);
    int channels = frame.get(5);
    boolean ycbcr = frame.get(0) == 8 && channels == 3 && !rgb && frame.get(6) != 'R';
    StringBuilder layout = new StringBuilder(ycbcr ? YCBCR : frame.get(0) + "-bit " + rgb);
    for (int i = 0; i < channels; i++) {
      layout.append(' ').append(frame.get(7 + 3 * i)); // its subsampling
    }
    return new ImageHeader(Codec.JPEG, size, layout.toString(), true, Math.max(1, orientation));
  }

  /** Moves past the next marker of a JPEG, and returns it. */
  public static int nextMarker(ByteBuffer in) {
    int previous = 0;
    int marker = in.get() & 0xff;
    while (previous != 0xff || marker == 0xff || marker == 0) {
      previous = marker;
      marker = in.get() & 0xff;
    }
    return marker;
  }

  /** Phones append depth maps and whole videos, so the end marker need not come last. */
  private static boolean hasEnd(ByteBuffer in) {
    for (int at = in.limit() - 2; at >= in.position(); at--) {
      if (in.getShort(at) == (short) 0xffd9) {
        return true;
      }
    }
    return false;
  }

  /** Reads the tag from the first directory of a TIFF structure. Damage there means upright. */
  private static int orientation(ByteBuffer tiff) {
    try {
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < tiff.getShort(directory); i++) {
        int entry = directory + 2 + 12 * i;
        if (tiff.getShort(entry) == 0x0112) {
          int value =
              tiff.getShort(entry + 2) == 4 ? tiff.getInt(entry + 8) : tiff.getShort(entry + 8);
          return value >= 1 && value <= 8 ? value : 1;
        }
      }
      return 1;
    } catch (IndexOutOfBoundsException e) {
      return 1;
    }
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException();
    }
  }
}
