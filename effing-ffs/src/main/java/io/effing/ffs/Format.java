package io.effing.ffs;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kind of file that a render makes. More may be added. */
public final class Format {
  /** H.264 and AAC, which plays everywhere. */
  public static final Format MP4 = new Format("mp4");

  /** VP9 and Opus. */
  public static final Format WEBM = new Format("webm");

  /** A looping GIF with a palette made for it, at no more than 50 frames a second. No sound. */
  public static final Format GIF = new Format("gif");

  /** A looping animated PNG. No sound. */
  public static final Format APNG = new Format("apng");

  private final String name;

  private Format(String name) {
    this.name = name;
  }

  /** Returns the format that a name such as {@code webm} or {@code out.gif} stands for, if any. */
  public static Optional<Format> named(String nameOrFileName) {
    String end =
        nameOrFileName.substring(nameOrFileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Stream.of(MP4, WEBM, GIF, APNG).filter(format -> format.name.equals(end)).findAny();
  }

  /** Returns the media type, such as {@code video/mp4}. */
  public String contentType() {
    return (isVideo() ? "video/" : "image/") + name;
  }

  boolean isVideo() {
    return this == MP4 || this == WEBM;
  }

  /** Returns the file extension, such as {@code mp4}. */
  @Override
  public String toString() {
    return name;
  }
}
