package io.effing.effie;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what can be rendered but is probably not what was meant. */
final class Warnings {
  /** Sums such as 0.1 + 0.2 must not count as running past 0.3. */
  private static final double SLACK = 1e-9;

  private final List<EffieIssue> found = new ArrayList<>();

  private final Effie effie;

  private Warnings(Effie effie) {
    this.effie = effie;
  }

  static List<EffieIssue> of(Effie effie) {
    Warnings warnings = new Warnings(effie);
    warnings.checkWhole();
    Timeline timeline = effie.timeline();
    List<Segment> segments = effie.segments();
    for (int i = 0; i < segments.size(); i++) {
      warnings.checkSegment(i, segments, timeline);
    }
    return List.copyOf(warnings.found);
  }

  private void checkWhole() {
    for (String side : List.of("width", "height")) {
      warn(
          effie.number(side) % 2 != 0,
          "/" + side,
          "is not an even number, so it is rounded down to one");
    }
    checkUrl("/cover", effie.json.path("cover").asText());
    effie.sources().forEach((name, url) -> checkUrl("/sources" + Walk.step(name), url));
    for (Walk.Use use : Walk.uses(effie.json)) {
      checkUrl(use.pointer() + "/source", use.source().asText());
      warn(
          use.json().path("seek").asDouble() < 0,
          use.pointer() + "/seek",
          "is negative, so it counts as 0");
      warn(
          Colors.isBareHex(use.json().path("color").asText()),
          use.pointer() + "/color",
          "is read as hex; put # before it");
    }
    checkSounds("", effie.audio(), effie.sounds(), effie.duration());
    List<Layer> overlays = effie.overlays();
    for (int i = 0; i < overlays.size(); i++) {
      checkLayer("/overlays/" + i, overlays.get(i), effie.duration());
    }
  }

  private void checkUrl(String pointer, String url) {
    warn(url.matches("https?:/*"), pointer, "has no host");
    warn(url.startsWith("http") && url.contains(" "), pointer, "has a space, which is sent as %20");
  }

  private void checkSounds(String pointer, Optional<Audio> audio, List<Audio> sounds, double room) {
    audio.ifPresent(first -> checkAudio(pointer + "/audio", first, room));
    for (int i = 0; i < sounds.size(); i++) {
      checkAudio(pointer + "/sounds/" + i, sounds.get(i), room);
    }
  }

  private void checkAudio(String pointer, Audio audio, double room) {
    double left = Math.max(0, room - audio.delay());
    double seconds = Math.min(left, audio.duration().orElse(left));
    warn(
        audio.delay() > 0 && left == 0,
        pointer + "/delay",
        "leaves the sound no time, so it is never heard");
    warn(
        left > 0 && audio.duration().orElse(0) > left + SLACK,
        pointer + "/duration",
        "runs past " + endOf(pointer));
    warn(audio.fadeIn() > seconds + SLACK, pointer + "/fadeIn", "is longer than the sound plays");
    warn(audio.fadeOut() > seconds + SLACK, pointer + "/fadeOut", "is longer than the sound plays");
  }

  private void checkSegment(int index, List<Segment> segments, Timeline timeline) {
    String pointer = "/segments/" + index;
    Segment segment = segments.get(index);
    warn(
        timeline.startFrame(index) == timeline.endFrame(index),
        pointer + "/duration",
        "is too short to get a frame");
    if (segment.transition().isPresent()) {
      warn(
          index == 0,
          pointer + "/transition",
          "is ignored, since no segment comes before the first");
      warn(
          index > 0 && timeline.startFrame(index) == timeline.endFrame(index - 1),
          pointer + "/transition/duration",
          "is too short to get a frame, so it is a cut");
      warn(
          index > 1 && timeline.start(index) < timeline.end(index - 2) - SLACK,
          pointer + "/transition/duration",
          "makes this transition start before the previous one ends, so three segments mix");
    }
    double next = index + 1 < segments.size() ? timeline.start(index + 1) : timeline.end(index);
    checkSounds(pointer, segment.audio(), segment.sounds(), next - timeline.start(index));
    List<Layer> layers = segment.layers();
    for (int i = 0; i < layers.size(); i++) {
      checkLayer(pointer + "/layers/" + i, layers.get(i), segment.duration());
    }
  }

  private void checkLayer(String pointer, Layer layer, double end) {
    double from = layer.from().orElse(layer.delay());
    double until = layer.until().orElse(end);
    warn(
        layer.delay() < 0,
        pointer + "/delay",
        "is negative, so the start of the content is never seen");
    warn(
        layer.delay() >= end,
        pointer + "/delay",
        "is not before " + endOf(pointer) + ", so the layer is never visible");
    warn(until > end + SLACK, pointer + "/until", "is after " + endOf(pointer));
    warn(isOutside(layer), pointer, "lies wholly outside the frame");
    if (layer.from().isPresent()) {
      warn(
          from < layer.delay(),
          pointer + "/from",
          "is before the delay ends, when there is nothing to show");
      warn(
          from >= Math.min(until, end),
          pointer + "/from",
          "leaves the layer no time, so it is never visible for more than a frame");
    } else {
      warn(
          from >= until && from < end,
          pointer + "/until",
          "leaves the layer no time, so it is never visible for more than a frame");
    }
    double left = end - layer.delay();
    List<Effect> effects = layer.effects();
    for (int i = 0; i < effects.size(); i++) {
      String at = pointer + "/effects/" + i;
      if (effects.get(i) instanceof Effect.Ramp ramp) {
        checkTiming(at, ramp.start(), ramp.duration(), left);
      } else if (effects.get(i) instanceof Effect.Scroll scroll) {
        warn(
            scroll.distance() < 0,
            at + "/distance",
            "is negative, so the content moves the other way");
      }
    }
    layer
        .motion()
        .ifPresent(
            motion -> checkTiming(pointer + "/motion", motion.start(), motion.duration(), left));
  }

  private void checkTiming(String pointer, double start, double duration, double left) {
    warn(
        left > 0 && start >= left,
        pointer + "/start",
        "is not before " + endOf(pointer) + ", so it never starts");
    warn(
        start < left && start + duration > left + SLACK,
        pointer + "/duration",
        "runs past " + endOf(pointer));
    warn(duration == 0, pointer + "/duration", "is 0, so the change is instant");
  }

  /** A side that only the source can tell may have any length. */
  private boolean isOutside(Layer layer) {
    double any = 1e9;
    double width = layer.width().orElse(any);
    double height = layer.height().orElse(any);
    double left = layer.anchor().left(layer.x(), effie.width() - width);
    double top = layer.anchor().top(layer.y(), effie.height() - height);
    return layer.motion().isEmpty()
        && (left >= effie.width()
            || top >= effie.height()
            || left + width <= 0
            || top + height <= 0);
  }

  private static String endOf(String pointer) {
    return pointer.startsWith("/segments/") ? "the segment's end" : "the video's end";
  }

  private void warn(boolean doubtful, String pointer, String message) {
    if (doubtful) {
      found.add(new EffieIssue(pointer, message));
    }
  }
}
