package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Subtitles that a player can switch on. They are on the video's clock, and are not drawn. */
public final class SubtitleTrack extends Part {
  private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*");

  SubtitleTrack(JsonNode json) {
    super(json);
  }

  /** Returns the track of an SRT or WebVTT file. */
  public static SubtitleTrack of(String source) {
    return new SubtitleTrack(Json.object("source", Check.source(source)));
  }

  /** As {@link #of(String)}. It may be a local file. */
  public static SubtitleTrack of(URI source) {
    return new SubtitleTrack(Json.object("source", new OwnUrl(source)));
  }

  /** As {@link #of(URI)}, for a local file. */
  public static SubtitleTrack of(Path file) {
    return of(file.toUri());
  }

  /** Returns the URL or {@code #name}. */
  public String source() {
    return text("source");
  }

  /** Returns the tag of its language, such as {@code en} or {@code pt-BR}, if given. */
  public Optional<String> language() {
    return optional("language", JsonNode::asText);
  }

  /** Returns a copy with this {@link #language}. */
  public SubtitleTrack withLanguage(String tag) {
    return new SubtitleTrack(
        with(
            "language",
            Check.matches(LANGUAGE, "language", "a language tag such as en, nld or pt-BR", tag)));
  }
}
