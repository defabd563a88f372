package io.effing.effie;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    ObjectNode part = effie.with("segments", List.of(segments.get(index)));
    part.remove("audio");
    if (effie.background() instanceof Background.Video video) {
      // Summed as TypeScript does, to the last digit: the result is often part of a cache key.
      double elapsed = 0;
      for (int i = 0; i < index; i++) {
        double overlap = segments.get(i + 1).transition().map(Transition::duration).orElse(0.0);
        elapsed += Math.max(0.001, segments.get(i).duration() - overlap);
      }
      part.set("background", video.withSeek(Math.max(0, video.seek()) + elapsed).json);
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
      Segment video =
          Segment.of(segments.get(i).duration())
              .withBackground(Background.video(source))
              .withAudio(Audio.of(source));
      joined.add(segments.get(i).transition().map(video::withTransition).orElse(video));
    }
    ObjectNode join =
        Json.with(effie.with("segments", joined), "background", Background.color("black"));
    effie
        .audio()
        .filter(audio -> audio.source().startsWith("#" + JOIN_PREFIX)) // its name may now be taken
        .ifPresent(audio -> join.set("audio", audio.with("source", effie.resolve(audio.source()))));
    return withSourcesInUse(join, sources);
  }

  private static Effie withSourcesInUse(ObjectNode effie, Map<String, String> sources) {
    effie.remove("sources");
    for (Walk.Use use : Walk.uses(effie)) {
      String source = use.source().asText();
      if (source.startsWith("#")) {
        effie
            .withObjectProperty("sources")
            .put(source.substring(1), sources.get(source.substring(1)));
      }
    }
    return new Effie(effie);
  }
}
