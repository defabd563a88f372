package io.effing.media.internal.ffmpeg;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An FFmpeg filter graph and its inputs, built from streams that are each used once.
 *
 * <p>Inside a graph every frame lasts one millisecond, whatever the video's rate. A frame's time is
 * then exact in all of FFmpeg's units, and is its number.
 */
public final class FilterGraph {
  public static final int RATE = 1000;

  private final Args inputs = new Args();
  private final List<String> statements = new ArrayList<>();
  private int inputCount;
  private int labelCount;

  /** A stream of frames. */
  public final class Pad {
    private final String label;

    private Pad(String label) {
      this.label = label;
    }

    public Pad then(Filter... filters) {
      return then(List.of(filters));
    }

    public Pad then(List<Filter> filters) {
      return filters.isEmpty() ? this : add(List.of(this), filters, 1).get(0);
    }

    /** Applies a filter that takes this stream and then others. */
    public Pad join(Filter filter, Pad... others) {
      return combine(Stream.concat(Stream.of(this), Stream.of(others)).toList(), filter);
    }

    List<Pad> fork(Filter filter, int count) {
      return add(List.of(this), List.of(filter), count);
    }

    public List<Pad> copies(int count) {
      return count == 1 ? List.of(this) : fork(Filter.of("split", "outputs", count), count);
    }

    /** Gives each frame its number as its time. */
    public Pad numbered() {
      return at("N");
    }

    /** Shows each frame from the frame number that an expression gives, until the next one's. */
    public Pad at(String expression) {
      return then(
          Filter.of("settb", "expr", "1/" + RATE),
          Filter.of("setpts", "expr", expression),
          Filter.of("fps", "fps", RATE));
    }

    /** Repeats the last frame for ever. */
    public Pad held() {
      return then(Filter.of("tpad", "stop", -1, "stop_mode", "clone"));
    }

    public Pad first(int frames) {
      return then(Filter.of("trim", "end_frame", frames));
    }

    String label() {
      return "[" + label + "]";
    }
  }

  /** Adds an input, given as its options up to and including the file, and returns its picture. */
  public Pad input(Args options) {
    return input(options, "V:0");
  }

  /** As {@link #input(Args)}, for the stream that a specifier names. */
  public Pad input(Args options, String stream) {
    inputs.add(options);
    return new Pad(inputCount++ + ":" + stream);
  }

  public Pad source(Filter filter) {
    return combine(List.of(), filter);
  }

  public Pad combine(List<Pad> pads, Filter filter) {
    return add(pads, List.of(filter), 1).get(0);
  }

  Args inputs() {
    return inputs;
  }

  String script() {
    return String.join(";\n", statements);
  }

  public static double seconds(double frames) {
    return frames / RATE;
  }

  private List<Pad> add(List<Pad> from, List<Filter> filters, int outputs) {
    List<Pad> to = Stream.generate(() -> new Pad("s" + labelCount++)).limit(outputs).toList();
    statements.add(labels(from) + Filter.chain(filters) + labels(to));
    return to;
  }

  private static String labels(List<Pad> pads) {
    return pads.stream().map(Pad::label).collect(joining());
  }
}
