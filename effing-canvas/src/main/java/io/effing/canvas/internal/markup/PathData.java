package io.effing.canvas.internal.markup;

import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathBuilder;
import io.github.humbleui.skija.PathDirection;
import io.github.humbleui.skija.PathEllipseArc;
import io.github.humbleui.types.Point;
import java.util.ArrayList;
import java.util.List;

/** The commands of a path, made absolute. As in browsers, it ends at its first mistake. */
public final class PathData {
  /**
   * One command.
   *
   * @param verb M, L, Q, C, A or Z
   * @param numbers they end with the point that it leads to
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Step(char verb, Point from, float[] numbers) {
    public Point to() {
      return new Point(numbers[numbers.length - 2], numbers[numbers.length - 1]);
    }

    public void addTo(PathBuilder path) {
      float[] n = numbers;
      switch (verb) {
        case 'M' -> path.moveTo(n[0], n[1]);
        case 'L' -> path.lineTo(n[0], n[1]);
        case 'Q' -> path.quadTo(n[0], n[1], n[2], n[3]);
        case 'C' -> path.cubicTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        case 'A' ->
            path.ellipticalArcTo(
                n[0],
                n[1],
                n[2],
                n[3] == 0 ? PathEllipseArc.SMALLER : PathEllipseArc.LARGER,
                n[4] == 0 ? PathDirection.COUNTER_CLOCKWISE : PathDirection.CLOCKWISE,
                n[5],
                n[6]);
        default -> path.closePath();
      }
    }
  }

  public final List<Step> steps = new ArrayList<>();

  /** The text from the command of its first mistake on, if it has one. */
  public final String unread;

  private Point start = Point.ZERO;
  private Point pen = Point.ZERO;

  public PathData(String text) {
    Numbers in = new Numbers(text);
    int good = 0;
    char command = in.letter();
    boolean isValid = command == 'M' || command == 'm';
    while (isValid && add(command, in)) {
      good = in.position();
      char next = in.letter();
      isValid = next != 0 || (command != 'Z' && command != 'z');
      command = next != 0 ? next : command == 'M' ? 'L' : command == 'm' ? 'l' : command;
    }
    unread = text.substring(good).strip();
  }

  /** The caller closes it. */
  public Path toPath() {
    try (PathBuilder path = new PathBuilder()) {
      steps.forEach(step -> step.addTo(path));
      return path.detach();
    }
  }

  private boolean add(char command, Numbers in) {
    char verb = Character.toUpperCase(command);
    // What each of its numbers is: a coordinate, a plain number or a flag.
    String kinds =
        switch (verb) {
          case 'M', 'L', 'T' -> "xy";
          case 'H' -> "x";
          case 'V' -> "y";
          case 'Q', 'S' -> "xyxy";
          case 'C' -> "xyxyxy";
          case 'A' -> "nnnffxy";
          default -> "";
        };
    float[] n = new float[kinds.length()];
    for (int i = 0; i < n.length; i++) {
      char kind = kinds.charAt(i);
      n[i] = kind == 'f' ? in.flag() : in.next();
      if (Float.isNaN(n[i])) {
        return false;
      }
      n[i] += verb == command ? 0 : kind == 'x' ? pen.getX() : kind == 'y' ? pen.getY() : 0;
    }
    switch (verb) {
      case 'M', 'L', 'Q', 'C', 'A' -> add(verb, n);
      case 'H' -> add('L', n[0], pen.getY());
      case 'V' -> add('L', pen.getX(), n[0]);
      case 'T' -> add('Q', mirrored('Q').getX(), mirrored('Q').getY(), n[0], n[1]);
      case 'S' -> add('C', mirrored('C').getX(), mirrored('C').getY(), n[0], n[1], n[2], n[3]);
      case 'Z' -> add('Z', start.getX(), start.getY());
      default -> {
        return false;
      }
    }
    return true;
  }

  private void add(char verb, float... numbers) {
    Step step = new Step(verb, pen, numbers);
    steps.add(step);
    pen = step.to();
    start = verb == 'M' ? pen : start;
  }

  /** The control point with which a curve goes on smoothly from one of its kind. */
  private Point mirrored(char verb) {
    Step last = steps.get(steps.size() - 1);
    float[] n = last.numbers();
    return last.verb() == verb
        ? new Point(2 * pen.getX() - n[n.length - 4], 2 * pen.getY() - n[n.length - 3])
        : pen;
  }
}
