package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Takes a composition apart for rendering by segment, and describes how the results join. */
final class Splitting {
  private static final String JOIN_PREFIX = "__segment_";

  private Splitting() {}

  static Effie forSegment(Effie effie, int index) {
    List<Segment> segments = effie.segments();
    if (index < 0 || index >= segments.size()) {
      throw new IndexOutOfBoundsException(
          "index must be from 0 to " + (segments.size() - 1) + ", got " + index);
    }
    ObjectNode part = effie.with("segments", List.of(withoutDucking(segments.get(index))));
    part.remove(List.of("audio", "sounds", "overlays", "subtitles"));
    if (effie.background() instanceof Background.Video video) {
      // Summed as TypeScript does, to the last digit: the result is often part of a cache key.
      double elapsed = 0;
      for (int i = 0; i < index; i++) {
        double overlap = segments.get(i + 1).transition().map(Transition::duration).orElse(0.0);
        elapsed += Math.max(0.001, segments.get(i).duration() - overlap);
      }
      part.set(
          "background", video.withSeek(Math.max(0, video.seek()) + elapsed * video.speed()).json);
    }
    return withSourcesInUse(part, effie.sources());
  }

  static Effie forJoin(Effie effie, List<String> urls) {
    List<Segment> segments = effie.segments();
    if (urls.size() != segments.size()) {
      throw new IllegalArgumentException(
          "there must be one URL for each of the "
              + segments.size()
              + " segments, got "
              + urls.size());
    }
    Map<String, String> sources = new HashMap<>(effie.sources());
    List<Segment> joined = new ArrayList<>();
    for (int i = 0; i < urls.size(); i++) {
      sources.put(JOIN_PREFIX + i, Check.url("a segment's URL", urls.get(i)));
      String source = "#" + JOIN_PREFIX + i;
      Segment segment = segments.get(i);
      // A background is never transparent, but a layer may be.
      Segment video =
          segment.background().orElse(effie.background()) instanceof Background.None
              ? Segment.of(
                      segment.duration(),
                      Layer.video(source).withSize(effie.width(), effie.height()))
                  .withBackground(Background.none())
              : Segment.of(segment.duration()).withBackground(Background.video(source));
      video =
          video
              .withAudio(Audio.of(source))
              .withSounds(
                  ducking(segment).stream()
                      .map(audio -> new Audio(freed(effie, audio.json)))
                      .toList());
      joined.add(segment.transition().map(video::withTransition).orElse(video));
    }
    ObjectNode join =
        Json.with(effie.with("segments", joined), "background", Background.color("black"));
    effie.audio().ifPresent(audio -> join.set("audio", freed(effie, audio.json)));
    for (String key : List.of("sounds", "overlays", "subtitles")) {
      if (join.has(key)) {
        join.setAll(
            Json.object(
                key, Json.elements(join.get(key)).map(part -> freed(effie, part)).toList()));
      }
    }
    return withSourcesInUse(join, sources);
  }

  /** These wait for the join, since they must hear the composition's sounds and not be heard. */
  private static List<Audio> ducking(Segment segment) {
    return Stream.concat(segment.audio().stream(), segment.sounds().stream())
        .filter(audio -> audio.duck().isPresent())
        .toList();
  }

  private static Segment withoutDucking(Segment segment) {
    List<Audio> ducking = ducking(segment);
    if (ducking.isEmpty()) {
      return segment;
    }
    ObjectNode rest =
        segment.withAll(
            "sounds", segment.sounds().stream().filter(audio -> !ducking.contains(audio)).toList());
    return new Segment(
        segment.audio().filter(ducking::contains).isPresent() ? rest.without("audio") : rest);
  }

  /** Returns a part with its URL in the place of a name that the join takes for itself. */
  private static JsonNode freed(Effie effie, JsonNode part) {
    String source = part.get("source").asText();
    return source.startsWith("#" + JOIN_PREFIX)
        ? Json.with((ObjectNode) part, "source", effie.resolve(source))
        : part;
  }

  private static Effie withSourcesInUse(ObjectNode effie, Map<String, String> sources) {
    effie.remove("sources");
    for (Walk.Use use : Walk.uses(effie)) {
      String source = use.source().asText();
      if (source.startsWith("#")) {
        effie.withObject("/sources").put(source.substring(1), sources.get(source.substring(1)));
      }
    }
    return new Effie(effie);
  }
}
