package io.effing.media.internal.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Places decoded frames of sound by their timestamps. Those jitter, and a frame that followed each
 * would click. So frames play one after another, until the timestamps have moved for good.
 */
final class SoundRuns {
  /** How many frames must agree on a move. */
  private static final int WINDOW = 16;

  /** A sudden move of this much is a packet that is missing. */
  private static final int GAP = DecodedSound.RATE / 100;

  /**
   * A slow one of this much is a clock that drifts, and would soon be noticed beside the picture.
   */
  private static final int DRIFT = DecodedSound.RATE / 25;

  /** For each frame, how many samples come before it, and the last is their total. */
  private final long[] firsts;

  /** For each frame, its position by its timestamp, less its first. */
  private final long[] shifts;

  /**
   * Gathers the frames from the log of FFmpeg's filter ashowinfo. Any output of FFmpeg would have
   * their timestamps forced into order.
   */
  static final class Log {
    private static final Pattern FRAME =
        Pattern.compile("\\[Parsed_ashowinfo.*? pts:(-?\\d+|NOPTS) .*? nb_samples:(\\d+)");

    private final LongStream.Builder firsts = LongStream.builder().add(0);
    private final LongStream.Builder shifts = LongStream.builder();
    private long total;
    private long shift;

    void read(String line) {
      Matcher frame = FRAME.matcher(line);
      if (frame.lookingAt()) {
        shift = frame.group(1).equals("NOPTS") ? shift : Long.parseLong(frame.group(1)) - total;
        total += Long.parseLong(frame.group(2));
        shifts.add(shift);
        firsts.add(total);
      }
    }
  }

  /** The origin is the timestamp of time 0. */
  SoundRuns(Log log, double origin) {
    firsts = log.firsts.build().toArray();
    shifts =
        log.shifts.build().map(shift -> shift - Math.round(origin * DecodedSound.RATE)).toArray();
  }

  /** Only sound that must keep step with a picture is cut where it overlaps itself. */
  List<DecodedSound.Run> place(boolean keepsStep) {
    List<DecodedSound.Run> runs = new ArrayList<>();
    if (shifts.length == 0) {
      return runs;
    }
    long[] opening = window(0, WINDOW).sorted().toArray();
    long expected = opening[(opening.length - 1) / 2];
    long shift = expected;
    int start = 0;
    for (int i = 1; i + 2 < shifts.length; i++) {
      LongSummaryStatistics ahead = window(i, i + WINDOW).summaryStatistics();
      long late = ahead.getMin() - expected;
      boolean isGap =
          late > DRIFT
              || (late > GAP && ahead.getMin() - window(i - WINDOW, i).max().orElseThrow() > GAP);
      boolean overlaps = expected - ahead.getMax() > DRIFT;
      long moved = isGap ? late : overlaps ? ahead.getMax() - expected : 0;
      expected += moved;
      if (isGap || (overlaps && keepsStep)) {
        runs.add(run(start, i, shift));
        start = i;
        shift += moved;
      }
    }
    runs.add(run(start, shifts.length, shift));
    return runs;
  }

  private LongStream window(int from, int to) {
    return Arrays.stream(shifts, Math.max(0, from), Math.min(shifts.length, to));
  }

  private DecodedSound.Run run(int from, int to, long shift) {
    return new DecodedSound.Run(firsts[from] + shift, firsts[from], firsts[to] - firsts[from]);
  }
}
