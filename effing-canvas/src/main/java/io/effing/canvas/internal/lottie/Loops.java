package io.effing.canvas.internal.lottie;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes the expressions loopIn and loopOut out as keyframes, since Skia's player runs no script.
 */
final class Loops {
  /** For a whole animation. */
  private static final int MOST_KEYFRAMES = 200_000;

  /** The frames that a jump takes. */
  private static final double INSTANT = 0.002;

  private static final Pattern LOOP =
      Pattern.compile(
          "(?:thisProperty\\.)?loop_?(in|out)_?(duration)?\\((?:(?:type=)?['\"](cycle|pingpong|offset|continue)['\"])?(?:,(?:\\w+=)?(\\d{1,6}(?:\\.\\d+)?))?\\)",
          Pattern.CASE_INSENSITIVE);

  /** What is left of a script that is one loop, or the usual sum of one each way. */
  private static final Pattern REST =
      Pattern.compile("@|@\\+@-value|(\\$bm_)?sub\\((\\$bm_)?(sum|add)\\(@,@\\),value\\)");

  /** The frames for which a property is needed, and those of its layer. */
  record Span(double start, double end, double layerStart, double layerEnd) {
    Span mirrored() {
      return new Span(-end, -start, -layerEnd, -layerStart);
    }
  }

  private final double fps;
  private int room = MOST_KEYFRAMES;

  Loops(double fps) {
    this.fps = fps;
  }

  /** Returns false, and leaves the property as it is, if its script does anything else. */
  boolean writeOut(ObjectNode property, Span span) {
    String script =
        property
            .path("x")
            .asText()
            .replaceAll("//.*|\\s|;", "")
            .replaceFirst("^(var\\$bm_rt)?(\\$bm_rt=)?", "");
    if (!REST.matcher(LOOP.matcher(script).replaceAll("@")).matches()) {
      return script.isEmpty() || script.equals("value");
    }
    List<Leg> own = Leg.all(property.path("k"));
    List<Leg> all = new ArrayList<>(own);
    for (MatchResult loop :
        own.isEmpty() ? List.<MatchResult>of() : LOOP.matcher(script).results().toList()) {
      boolean isOut = loop.group(1).equalsIgnoreCase("out");
      List<Leg> more =
          isOut ? after(own, loop, span) : after(mirrored(own, 0), loop, span.mirrored());
      if (more == null) {
        return false;
      }
      all.addAll(isOut ? all.size() : 0, isOut ? more : mirrored(more, 0));
    }
    if (!all.isEmpty()) {
      property.set("k", keyframes(all));
    }
    property.remove("x");
    return true;
  }

  /**
   * Returns the legs that follow the last, or null if there would be too many, or they would start
   * in the middle of one.
   */
  private @Nullable List<Leg> after(List<Leg> legs, MatchResult loop, Span span) {
    Leg last = legs.get(legs.size() - 1);
    String type = Objects.requireNonNullElse(loop.group(3), "cycle").toLowerCase(Locale.ROOT);
    if (type.equals("continue")) {
      return span.end() > last.end()
          ? List.of(
              Leg.straight(last.end(), span.end(), last.to(), last.beyond(span.end() - last.end())))
          : List.of();
    }
    double amount = Double.parseDouble(Objects.requireNonNullElse(loop.group(4), "0"));
    double start =
        loop.group(2) != null
            ? (amount == 0 ? span.layerStart() : last.end() - amount * fps)
            : legs.get(amount < 1 ? 0 : Math.max(0, legs.size() - (int) amount)).start();
    List<Leg> cycle =
        new ArrayList<>(legs.stream().filter(leg -> leg.start() > start - 0.01).toList());
    double period = last.end() - start;
    if (cycle.isEmpty() || (cycle.size() < legs.size() && cycle.get(0).start() > start + 0.01)) {
      return null;
    }
    Leg first = cycle.get(0);
    if (first.start() > start + 0.01) {
      cycle.add(0, Leg.straight(start, first.start(), first.from(), first.from()));
    }
    List<Leg> more = new ArrayList<>();
    for (int pass = 1; period > INSTANT && start + pass * period < span.end(); pass++) {
      room -= cycle.size();
      if (room < 0) {
        return null;
      }
      for (Leg leg :
          type.equals("pingpong") && pass % 2 == 1 ? mirrored(cycle, start + period / 2) : cycle) {
        more.add(
            leg.later(pass * period)
                .moved(first.from(), last.to(), type.equals("offset") ? pass : 0));
      }
    }
    return more;
  }

  private static List<Leg> mirrored(List<Leg> legs, double time) {
    List<Leg> mirrored = new ArrayList<>(legs.stream().map(leg -> leg.mirrored(time)).toList());
    Collections.reverse(mirrored);
    return mirrored;
  }

  private static ArrayNode keyframes(List<Leg> legs) {
    ArrayNode keyframes = LottieFile.JSON.createArrayNode();
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      keyframes
          .addObject()
          .put("t", leg.start())
          .<ObjectNode>setAll(leg.style())
          .set("s", leg.from());
      boolean isLast = i + 1 == legs.size();
      if (isLast || (!leg.holds() && !legs.get(i + 1).from().equals(leg.to()))) {
        keyframes
            .addObject()
            .put("t", Math.max(leg.start(), leg.end() - (isLast ? 0 : INSTANT)))
            .put("h", 1)
            .set("s", leg.to());
      }
    }
    return keyframes;
  }
}
