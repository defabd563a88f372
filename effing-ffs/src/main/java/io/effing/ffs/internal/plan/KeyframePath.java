package io.effing.ffs.internal.plan;

import io.effing.effie.Keyframe;
import io.effing.effie.Motion;
import io.effing.tween.Easing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The offset and the opacity that keyframes give a layer at any time. */
final class KeyframePath {
  private final List<Stop> stops = new ArrayList<>();

  /** The offset is in pixels of the composition. */
  record Pose(double x, double y, double opacity) {
    static final Pose REST = new Pose(0, 0, 1);
  }

  private record Stop(double time, Pose pose, Easing easing) {}

  KeyframePath(Motion.Keyframes motion) {
    String usual = motion.frames().get(0).easing().orElse("linear");
    Pose pose = Pose.REST;
    for (Keyframe frame : motion.frames()) {
      pose =
          new Pose(
              frame.x().orElse(pose.x()),
              frame.y().orElse(pose.y()),
              frame.opacity().orElse(pose.opacity()));
      stops.add(
          new Stop(
              motion.start() + frame.at(), pose, EasingNames.find(frame.easing().orElse(usual))));
    }
  }

  /** Of keyframes at one time, the last holds from then on. */
  Pose at(double time) {
    int next = 0;
    while (next < stops.size() && stops.get(next).time() <= time + LayerAnimator.SLACK) {
      next++;
    }
    if (next == 0 || next == stops.size()) {
      return stops.get(Math.max(0, next - 1)).pose();
    }
    Stop from = stops.get(next - 1);
    Stop to = stops.get(next);
    double share = to.easing().apply(Math.max(0, time - from.time()) / (to.time() - from.time()));
    DoubleBinaryOperator mix = (a, b) -> a + (b - a) * share;
    return new Pose(
        mix.applyAsDouble(from.pose().x(), to.pose().x()),
        mix.applyAsDouble(from.pose().y(), to.pose().y()),
        Math.max(0, Math.min(1, mix.applyAsDouble(from.pose().opacity(), to.pose().opacity()))));
  }
}
