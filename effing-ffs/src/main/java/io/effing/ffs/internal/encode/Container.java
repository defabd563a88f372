package io.effing.ffs.internal.encode;

import java.util.Locale;

/** The kinds of file that a render makes. */
public enum Container {
  MP4,
  WEBM,
  GIF,
  APNG;

  /** Tells whether it holds encoded pieces and sound, and is not an animated picture. */
  public boolean isVideo() {
    return this == MP4 || this == WEBM;
  }

  /** Returns its extension, which is FFmpeg's name for it too. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
