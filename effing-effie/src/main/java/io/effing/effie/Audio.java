package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;

/** The sound of a segment or of the whole video. It is cut, or padded with silence, to fit. */
public final class Audio extends Part {
  Audio(JsonNode json) {
    super(json);
  }

  /** Returns the sound of an audio or video file. */
  public static Audio of(String source) {
    return new Audio(Json.object("source", Check.source(source)));
  }

  /** Returns the URL or {@code #name}. */
  public String source() {
    return text("source");
  }

  /** Returns the volume, from 0 to 1. Default: 1. */
  public double volume() {
    return number("volume", 1);
  }

  /** Returns how long the sound takes to rise from silence. Default: 0. */
  public double fadeIn() {
    return number("fadeIn", 0);
  }

  /** Returns how long it takes to fall silent, at the end of its segment or video. Default: 0. */
  public double fadeOut() {
    return number("fadeOut", 0);
  }

  /** Returns how far into the source it starts. Default: 0. */
  public double seek() {
    return number("seek", 0);
  }

  /** Returns a copy with this {@link #volume}. */
  public Audio withVolume(double volume) {
    return new Audio(
        with("volume", Check.that(volume >= 0 && volume <= 1, "volume", "from 0 to 1", volume)));
  }

  /** Returns a copy with this {@link #fadeIn}. */
  public Audio withFadeIn(double seconds) {
    return new Audio(with("fadeIn", Check.notNegative("fadeIn", seconds)));
  }

  /** Returns a copy with this {@link #fadeOut}. */
  public Audio withFadeOut(double seconds) {
    return new Audio(with("fadeOut", Check.notNegative("fadeOut", seconds)));
  }

  /** Returns a copy with this {@link #seek}. */
  public Audio withSeek(double seconds) {
    return new Audio(with("seek", seconds));
  }
}
