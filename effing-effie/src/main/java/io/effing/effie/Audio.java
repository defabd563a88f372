package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** A sound of a segment or of the whole video. It is cut, or padded with silence, to fit. */
public final class Audio extends Part {
  Audio(JsonNode json) {
    super(json);
  }

  /** Returns the sound of an audio or video file. */
  public static Audio of(String source) {
    return new Audio(Json.object("source", Check.source(source)));
  }

  /** As {@link #of(String)}. It may be a local file. */
  public static Audio of(URI source) {
    return new Audio(Json.object("source", new OwnUrl(source)));
  }

  /** As {@link #of(URI)}, for a local file. */
  public static Audio of(Path file) {
    return of(file.toUri());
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

  /**
   * Returns how long it takes to fall silent, at the end of its duration, segment or video.
   * Default: 0.
   */
  public double fadeOut() {
    return number("fadeOut", 0);
  }

  /** Returns how far into the source it starts. Default: 0. */
  public double seek() {
    return number("seek", 0);
  }

  /** Returns how long after the start of its segment or video it starts. Default: 0. */
  public double delay() {
    return number("delay", 0);
  }

  /** Returns how long it plays. Unset, it plays to the end of its segment or video. */
  public OptionalDouble duration() {
    return optionalNumber("duration");
  }

  /** Tells whether the source starts again from its beginning when it ends. Default: false. */
  public boolean loop() {
    return flag("loop", false);
  }

  /** Returns the decibels that it is made louder by, from -120 to 60. Default: 0. */
  public double gain() {
    return number("gain", 0);
  }

  /** Returns how many times as fast it plays, from 0.01 to 100. Its pitch stays. Default: 1. */
  public double speed() {
    return number("speed", 1);
  }

  /** Returns the factor, from 0 to 1, that it falls to while any sound without one is heard. */
  public OptionalDouble duck() {
    return optionalNumber("duck");
  }

  /** Returns a copy with this {@link #volume}. */
  public Audio withVolume(double volume) {
    return new Audio(with("volume", Check.share("volume", volume)));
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

  /** Returns a copy with this {@link #delay}. */
  public Audio withDelay(double seconds) {
    return new Audio(with("delay", Check.notNegative("delay", seconds)));
  }

  /** Returns a copy with this {@link #duration}. */
  public Audio withDuration(double seconds) {
    return new Audio(with("duration", Check.positive("duration", seconds)));
  }

  /** Returns a copy with this {@link #loop}. */
  public Audio withLoop(boolean loop) {
    return new Audio(with("loop", loop));
  }

  /** Returns a copy with this {@link #gain}. */
  public Audio withGain(double decibels) {
    return new Audio(with("gain", Check.between("gain", decibels, -120, 60)));
  }

  /** Returns a copy with this {@link #speed}. */
  public Audio withSpeed(double times) {
    return new Audio(with("speed", Check.speed(times)));
  }

  /** Returns a copy with this {@link #duck}. */
  public Audio withDuck(double factor) {
    return new Audio(with("duck", Check.share("duck", factor)));
  }
}
