package io.effing.effie;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/**
 * The rules that a schema cannot state. They pass over values of the wrong type, which the schema
 * reports, so that one run finds all issues.
 */
final class Rules {
  private final JsonNode effie;
  private final boolean allowFiles;
  private final List<EffieIssue> issues = new ArrayList<>();

  private Rules(JsonNode effie, boolean allowFiles) {
    this.effie = effie;
    this.allowFiles = allowFiles;
  }

  static List<EffieIssue> issues(JsonNode effie, boolean allowFiles) {
    Rules rules = new Rules(effie, allowFiles);
    rules.checkFile("/cover", effie.path("cover"));
    effie
        .path("sources")
        .properties()
        .forEach(
            named -> rules.checkFile("/sources" + Walk.step(named.getKey()), named.getValue()));
    for (Walk.Use use : Walk.uses(effie)) {
      rules.checkFile(use.pointer() + "/source", use.source());
      rules.checkReference(use.pointer() + "/source", use.source());
      rules.checkColorName(use.pointer() + "/color", use.json().path("color"));
      rules.checkKeyframes(use.pointer() + "/motion/frames/", use.json().at("/motion/frames"));
    }
    rules.checkTransitions();
    return rules.issues;
  }

  private void checkFile(String pointer, JsonNode url) {
    if (!allowFiles && !(url instanceof OwnUrl) && url.asText().startsWith("file:")) {
      issues.add(
          new EffieIssue(
              pointer,
              "must be an http:, https: or data: URL; local files need EffieOption.ALLOW_LOCAL_FILES"));
    }
  }

  private void checkReference(String pointer, JsonNode source) {
    JsonNode sources = effie.path("sources");
    if (source.asText().startsWith("#") && !sources.has(source.asText().substring(1))) {
      String names =
          sources.properties().stream()
              .limit(10)
              .map(named -> "#" + named.getKey())
              .collect(joining(", "));
      String known =
          names.isEmpty() ? "there are none" : sources.size() > 10 ? names + ", ..." : names;
      issues.add(
          new EffieIssue(
              pointer, "must name a key of sources (" + known + "), got " + Json.show(source)));
    }
  }

  private void checkColorName(String pointer, JsonNode color) {
    if (color.isTextual()
        && Colors.FORM.matcher(color.asText()).matches()
        && Colors.argb(color.asText()).isEmpty()) {
      issues.add(
          new EffieIssue(
              pointer,
              "must be one of FFmpeg's colour names such as navy, or #RRGGBB, got "
                  + Json.show(color)));
    }
  }

  private void checkKeyframes(String pointer, JsonNode frames) {
    for (int i = 1; i < frames.size(); i++) {
      JsonNode before = frames.path(i - 1).path("at");
      JsonNode at = frames.path(i).path("at");
      if (at.isNumber() && at.doubleValue() < before.doubleValue()) {
        issues.add(
            new EffieIssue(
                pointer + i + "/at",
                "must be at least "
                    + Json.show(before)
                    + ", that of the keyframe before, got "
                    + Json.show(at)));
      }
    }
  }

  private void checkTransitions() {
    List<JsonNode> segments = Json.elements(effie.path("segments")).toList();
    for (int i = 1; i < segments.size(); i++) {
      JsonNode duration = segments.get(i).at("/transition/duration");
      double room = Math.min(length(segments.get(i - 1)), length(segments.get(i)));
      if (duration.isNumber() && duration.asDouble() > room) {
        issues.add(
            new EffieIssue(
                "/segments/" + i + "/transition/duration",
                "must be at most "
                    + Json.show(room)
                    + ", to fit inside this segment and the one before, got "
                    + Json.show(duration)));
      }
    }
  }

  private static double length(JsonNode segment) {
    double seconds = segment.path("duration").doubleValue();
    return seconds > 0 ? seconds : Double.POSITIVE_INFINITY;
  }
}
