package io.effing.cli.internal.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieIssue;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.SubtitleTrack;
import io.effing.effie.Timeline;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Describes a composition for the preview's timeline, with all times counted from its start. Each
 * picture and each sound has a row, with the pointer of its part.
 */
final class TimelineJson {
  private final ObjectNode all = Exchanges.JSON.createObjectNode();
  private final ArrayNode segments = all.putArray("segments");
  private final ArrayNode pictures = all.putArray("pictures");
  private final ArrayNode sounds = all.putArray("sounds");
  private final UnaryOperator<String> names;

  private TimelineJson(UnaryOperator<String> names) {
    this.names = names;
  }

  /** {@code names} gives a URL's function, or the URL itself. */
  static ObjectNode describe(Effie effie, UnaryOperator<String> names) throws IOException {
    TimelineJson json = new TimelineJson(names);
    Timeline timeline = effie.timeline();
    double end = effie.duration();
    ObjectNode all =
        json.all
            .put("duration", end)
            .put("frameCount", timeline.frameCount())
            .put("fps", effie.fps())
            .put("width", effie.width())
            .put("height", effie.height());
    all.set("json", Exchanges.JSON.readTree(effie.toJson()));
    all.putPOJO("warnings", effie.warnings().stream().map(EffieIssue::toString).toList());
    json.addSounds("", effie.audio(), effie.sounds(), 0, end);
    List<Segment> segments = effie.segments();
    if (segments.stream().anyMatch(segment -> segment.background().isEmpty())) {
      json.addBackground("", effie.background(), 0, end);
    }
    for (int i = 0; i < segments.size(); i++) {
      json.addSegment(
          i, segments.get(i), timeline, i + 1 < segments.size() ? timeline.start(i + 1) : end);
    }
    json.addLayers("/overlays/", effie.overlays(), 0, end);
    ArrayNode subtitles = all.putArray("subtitles");
    for (SubtitleTrack track : effie.subtitleTracks()) {
      json.row(subtitles, "/subtitles/" + subtitles.size(), "subtitles", track.source(), 0, end)
          .put("note", track.language().orElse(""));
    }
    return all;
  }

  private void addSegment(int index, Segment segment, Timeline timeline, double next) {
    String pointer = "/segments/" + index;
    double start = timeline.start(index);
    double end = timeline.end(index);
    ObjectNode bar = segments.addObject().put("start", start).put("end", end);
    if (index > 0) {
      segment
          .transition()
          .ifPresent(
              transition ->
                  bar.put("transition", transition.name().orElse(transition.type()))
                      .put("overlap", transition.duration()));
    }
    addSounds(pointer, segment.audio(), segment.sounds(), start, next);
    segment.background().ifPresent(background -> addBackground(pointer, background, start, end));
    addLayers(pointer + "/layers/", segment.layers(), start, end);
  }

  private void addLayers(String list, List<Layer> layers, double start, double end) {
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      double from =
          Math.min(end, start + Math.max(0, Math.max(layer.delay(), layer.from().orElse(0))));
      double until = Math.max(from, Math.min(end, start + layer.until().orElse(end - start)));
      row(pictures, list + i, layer.type(), layer.source(), from, until)
          .put("note", list.equals("/overlays/") ? "overlay" : "");
      if (layer.volume() > 0) {
        row(sounds, list + i, "sound", layer.source(), from, until);
      }
    }
  }

  private void addSounds(
      String parent, Optional<Audio> audio, List<Audio> more, double start, double end) {
    audio.ifPresent(first -> addSound(parent + "/audio", first, start, end));
    for (int i = 0; i < more.size(); i++) {
      addSound(parent + "/sounds/" + i, more.get(i), start, end);
    }
  }

  private void addSound(String pointer, Audio audio, double start, double end) {
    double from = Math.min(end, start + audio.delay());
    row(
            sounds,
            pointer,
            "sound",
            audio.source(),
            from,
            Math.min(end, from + audio.duration().orElse(end)))
        .put(
            "note",
            Stream.of(audio.loop() ? "loops" : "", audio.duck().isPresent() ? "ducks" : "")
                .filter(word -> !word.isEmpty())
                .collect(joining(", ")));
  }

  private void addBackground(String parent, Background background, double start, double end) {
    String pointer = parent + "/background";
    if (background instanceof Background.Image image) {
      row(pictures, pointer, "image", image.source(), start, end).put("note", "background");
    } else if (background instanceof Background.Video video) {
      row(pictures, pointer, "video", video.source(), start, end).put("note", "background");
      if (video.volume() > 0) {
        row(sounds, pointer, "sound", video.source(), start, end);
      }
    }
  }

  private ObjectNode row(
      ArrayNode into, String pointer, String type, String source, double start, double end) {
    String name = source.startsWith("#") ? source : names.apply(source);
    String label =
        name.startsWith("data:")
            ? "inline " + type
            : name.matches("(?s)\\w+:.*") ? fileName(name) : name;
    return into.addObject()
        .put("pointer", pointer)
        .put("type", type)
        .put("label", label)
        .put("start", start)
        .put("end", end);
  }

  private static String fileName(String url) {
    String name = url.replaceFirst("(?s)[?#].*", "").replaceFirst(".*/(?=.)", "");
    return URLDecoder.decode(
        name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
