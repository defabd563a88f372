package io.effing.ffs;

import io.effing.ffs.internal.encode.Container;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kind of file that a render makes. More may be added. */
public final class Format {
  /** H.264 and AAC, which plays everywhere. */
  public static final Format MP4 = new Format(Container.MP4);

  /** VP9 and Opus. It keeps transparency. */
  public static final Format WEBM = new Format(Container.WEBM);

  /** ProRes 4444 and uncompressed sound, for editors. It keeps transparency. */
  public static final Format MOV = new Format(Container.MOV);

  /** A looping GIF with a palette made for it, at no more than 50 frames a second. No sound. */
  public static final Format GIF = new Format(Container.GIF);

  /** A looping animated PNG. No sound. */
  public static final Format APNG = new Format(Container.APNG);

  /** A looping animated WebP. No sound. */
  public static final Format WEBP = new Format(Container.WEBP);

  /** Only the sound, as AAC. */
  public static final Format M4A = new Format(Container.M4A);

  /** Only the sound, as MP3. */
  public static final Format MP3 = new Format(Container.MP3);

  /** Only the sound, as 16-bit samples. */
  public static final Format WAV = new Format(Container.WAV);

  final Container container;

  private Format(Container container) {
    this.container = container;
  }

  /** Returns the format that a name such as {@code webm} or {@code out.gif} stands for, if any. */
  public static Optional<Format> named(String nameOrFileName) {
    String end =
        nameOrFileName.substring(nameOrFileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Stream.of(MP4, WEBM, MOV, GIF, APNG, WEBP, M4A, MP3, WAV)
        .filter(format -> format.toString().equals(end))
        .findAny();
  }

  /** Returns the media type, such as {@code video/mp4}. */
  public String contentType() {
    return container.mediaType;
  }

  /** Returns the file extension, such as {@code mp4}. */
  @Override
  public String toString() {
    return container.toString();
  }
}
