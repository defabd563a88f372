package io.effing.ffs.internal.encode;

import java.util.Locale;

/** The kinds of file that a render makes. */
public enum Container {
  MP4("video/mp4"),
  WEBM("video/webm"),
  MOV("video/quicktime"),
  GIF("image/gif"),
  APNG("image/apng"),
  WEBP("image/webp"),
  M4A("audio/mp4"),
  MP3("audio/mpeg"),
  WAV("audio/wav");

  public final String mediaType;

  Container(String mediaType) {
    this.mediaType = mediaType;
  }

  /** Tells whether it holds encoded pieces and sound. */
  public boolean isVideo() {
    return mediaType.startsWith("video/");
  }

  public boolean isAnimatedImage() {
    return mediaType.startsWith("image/");
  }

  public boolean isOnlySound() {
    return mediaType.startsWith("audio/");
  }

  /** Returns its extension. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
