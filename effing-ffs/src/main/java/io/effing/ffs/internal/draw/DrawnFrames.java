package io.effing.ffs.internal.draw;

import static java.util.Objects.requireNonNull;

import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.LivePictures;
import io.effing.media.internal.decode.RawFormat;
import io.effing.media.internal.ffmpeg.ProcessLimit;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.tween.Tween;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** A part of some frames of a live animation. */
record DrawnFrames(LivePictures pictures, List<Integer> numbers, RawFormat format, Box box)
    implements RawFrames {
  @Override
  public Size size() {
    return box.size();
  }

  @Override
  public int count() {
    return numbers.size();
  }

  @Override
  public void writeTo(Sink sink, int threads) throws IOException {
    Queue<byte[]> spare = new ConcurrentLinkedQueue<>();
    try (Stream<byte[]> frames =
        Tween.of(numbers.size())
            .withConcurrency(threads)
            .frames(
                (interval, index) -> ProcessLimit.feeding(() -> draw(numbers.get(index), spare)))) {
      for (Iterator<byte[]> each = frames.iterator(); hasNext(each); ) {
        byte[] frame = each.next();
        if (!sink.take(frame)) {
          return;
        }
        spare.add(frame);
      }
    }
  }

  private static boolean hasNext(Iterator<byte[]> frames) throws IOException {
    try {
      return frames.hasNext();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private byte[] draw(int number, Queue<byte[]> spare) throws IOException {
    byte[] frame =
        Objects.requireNonNullElseGet(spare.poll(), () -> new byte[format.bytes(box.size())]);
    return pictures.draw(
        number,
        pixels -> {
          format.convert(pixels, box, frame);
          return frame;
        });
  }
}
