package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Effie;
import io.effing.effie.EffieIssue;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Timeline;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Describes a composition for the preview's timeline, with all times counted from its start. */
final class TimelineJson {
  private TimelineJson() {}

  /** {@code names} gives a URL's function, or the URL itself. */
  static ObjectNode describe(Effie effie, UnaryOperator<String> names) throws IOException {
    UnaryOperator<String> label =
        source -> source.startsWith("#") ? source : shortened(names.apply(source));
    ObjectNode all =
        Exchanges.JSON.createObjectNode().put("duration", effie.duration()).put("fps", effie.fps());
    all.put("width", effie.width())
        .put("height", effie.height())
        .set("json", Exchanges.JSON.readTree(effie.toJson()));
    all.putPOJO("warnings", effie.warnings().stream().map(EffieIssue::toString).toList());
    ArrayNode segments = all.putArray("segments");
    ArrayNode sounds = all.putArray("sounds");
    effie.audio().ifPresent(audio -> bar(sounds, label.apply(audio.source()), 0, effie.duration()));
    Timeline timeline = effie.timeline();
    for (int i = 0; i < effie.segments().size(); i++) {
      Segment segment = effie.segments().get(i);
      double start = timeline.start(i);
      double end = timeline.end(i);
      ObjectNode bar = bar(segments, "Segment " + (i + 1), start, end);
      if (i > 0) {
        segment
            .transition()
            .ifPresent(
                transition ->
                    bar.put("transition", transition.type()).put("overlap", transition.duration()));
      }
      segment.audio().ifPresent(audio -> bar(sounds, label.apply(audio.source()), start, end));
      ArrayNode layers = bar.putArray("layers");
      for (Layer layer : segment.layers()) {
        double from = Math.min(end, start + Math.max(0, layer.from().orElse(layer.delay())));
        double until = Math.min(end, start + layer.until().orElse(segment.duration()));
        bar(layers, label.apply(layer.source()), from, Math.max(from, until))
            .put("type", layer.type());
      }
    }
    return all;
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
