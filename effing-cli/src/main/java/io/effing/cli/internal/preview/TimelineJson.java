package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieIssue;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Timeline;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Describes a composition for the preview's timeline, with all times counted from its start. */
final class TimelineJson {
  private final ObjectNode all = Exchanges.JSON.createObjectNode();
  private final ArrayNode segments = all.putArray("segments");
  private final ArrayNode sounds = all.putArray("sounds");
  private final UnaryOperator<String> names;

  private TimelineJson(UnaryOperator<String> names) {
    this.names = names;
  }

  /** {@code names} gives a URL's function, or the URL itself. */
  static ObjectNode describe(Effie effie, UnaryOperator<String> names) throws IOException {
    TimelineJson json = new TimelineJson(names);
    ObjectNode all =
        json.all
            .put("duration", effie.duration())
            .put("fps", effie.fps())
            .put("width", effie.width())
            .put("height", effie.height());
    all.set("json", Exchanges.JSON.readTree(effie.toJson()));
    all.putPOJO("warnings", effie.warnings().stream().map(EffieIssue::toString).toList());
    double end = effie.duration();
    json.addSounds(effie.audio(), effie.sounds(), 0, end);
    json.addSoundOf(effie.background(), 0, end);
    Timeline timeline = effie.timeline();
    List<Segment> segments = effie.segments();
    for (int i = 0; i < segments.size(); i++) {
      json.addSegment(
          i, segments.get(i), timeline, i + 1 < segments.size() ? timeline.start(i + 1) : end);
    }
    json.addLayers(all.putArray("overlays"), effie.overlays(), 0, end);
    ArrayNode subtitles = all.putArray("subtitles");
    effie
        .subtitles()
        .forEach(
            track ->
                bar(
                    subtitles,
                    json.label(track.source()) + track.language().map(tag -> ", " + tag).orElse(""),
                    0,
                    end));
    return all;
  }

  private void addSegment(int index, Segment segment, Timeline timeline, double next) {
    double start = timeline.start(index);
    double end = timeline.end(index);
    ObjectNode bar = bar(segments, "Segment " + (index + 1), start, end);
    if (index > 0) {
      segment
          .transition()
          .ifPresent(
              transition ->
                  bar.put("transition", transition.type()).put("overlap", transition.duration()));
    }
    addSounds(segment.audio(), segment.sounds(), start, next);
    segment.background().ifPresent(background -> addSoundOf(background, start, end));
    addLayers(bar.putArray("layers"), segment.layers(), start, end);
  }

  private void addLayers(ArrayNode into, List<Layer> layers, double start, double end) {
    for (Layer layer : layers) {
      double from =
          Math.min(end, start + Math.max(0, Math.max(layer.delay(), layer.from().orElse(0))));
      double until = Math.max(from, Math.min(end, start + layer.until().orElse(end - start)));
      bar(into, label(layer.source()), from, until).put("type", layer.type());
      if (layer.volume() > 0) {
        bar(sounds, label(layer.source()), from, until);
      }
    }
  }

  private void addSounds(Optional<Audio> audio, List<Audio> more, double start, double end) {
    for (Audio each : Stream.concat(audio.stream(), more.stream()).toList()) {
      double from = Math.min(end, start + each.delay());
      bar(
          sounds,
          label(each.source())
              + (each.loop() ? ", loops" : "")
              + (each.duck().isPresent() ? ", ducks" : ""),
          from,
          Math.min(end, from + each.duration().orElse(end)));
    }
  }

  private void addSoundOf(Background background, double start, double end) {
    if (background instanceof Background.Video video && video.volume() > 0) {
      bar(sounds, label(video.source()), start, end);
    }
  }

  private String label(String source) {
    return source.startsWith("#") ? source : shortened(names.apply(source));
  }

  private static ObjectNode bar(ArrayNode into, String label, double start, double end) {
    return into.addObject().put("label", label).put("start", start).put("end", end);
  }

  private static String shortened(String name) {
    return name.startsWith("data:")
        ? "data:"
        : name.contains("://")
            ? name.replaceFirst("(?s)[?#].*", "").replaceFirst(".*/(?=.)", "")
            : name;
  }
}
