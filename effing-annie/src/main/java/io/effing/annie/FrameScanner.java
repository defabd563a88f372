package io.effing.annie;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks the frames from a TAR's entries, and checks that each index from 0 up is there once. */
final class FrameScanner {
  private static final Pattern NAME =
      Pattern.compile("(?:\\./)*+frame_0*([0-9]{1,9})(?:\\.(?i:png|jpe?g))?");

  private final TarScanner tar;

  /** Every index below this has been seen. */
  private int complete;

  /** Indexes seen ahead of their turn: none, in an archive that is in order. */
  private final Set<Integer> early = new HashSet<>();

  private @Nullable String skipped;

  record Frame(int index, TarScanner.Entry entry) {}

  FrameScanner(InputStream in, boolean allowMissingEnd) {
    tar = new TarScanner(in, allowMissingEnd);
  }

  /** Returns the next frame, or null at the end of a whole annie. */
  @Nullable Frame next() throws IOException {
    for (TarScanner.Entry entry; (entry = tar.next()) != null; ) {
      Matcher name = NAME.matcher(entry.name());

      if (name.matches() && !entry.isDirectory() && !entry.header().isSymbolicLink()) {
        return check(new Frame(Integer.parseInt(name.group(1)), entry));
      }
      if (skipped == null && !entry.isDirectory()) {
        skipped = entry.name();
      }
    }
    if (!early.isEmpty()) {
      throw new InvalidAnnieException(
          "the annie lacks frame " + complete + ", though it has frame " + Collections.min(early));
    }
    if (complete == 0) {
      throw new InvalidAnnieException(
          "the annie has no frames"
              + (skipped == null ? "" : ": they must be named like frame_00000, not " + skipped));
    }
    return null;
  }

  AnnieFrame read(Frame frame) throws IOException {
    return new AnnieFrame(frame.index(), frame.entry().name(), tar.data(frame.entry()));
  }

  private Frame check(Frame frame) {
    TarScanner.Entry entry = frame.entry();
    if (entry.header().isLink() || entry.header().isGNUSparse()) {
      throw new InvalidAnnieException(
          entry.name()
              + " is stored as a hard link or a sparse file; make the archive with tar --hard-dereference, without --sparse");
    }
    if (entry.size() > Annie.MAX_FRAME_BYTES) {
      throw new InvalidAnnieException(
          entry.name() + " has " + entry.size() + " bytes; a frame may have 64 MiB");
    }
    if (frame.index() < complete || !early.add(frame.index())) {
      throw new InvalidAnnieException("the annie has frame " + frame.index() + " twice");
    }
    while (early.remove(complete)) {
      complete++;
    }
    return frame;
  }
}
