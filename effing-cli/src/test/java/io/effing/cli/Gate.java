package io.effing.cli;

import io.effing.fn.AnnieFn;
import io.effing.fn.FnContext;
import io.effing.tween.Tween;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/**
 * An annie that waits for leave before each frame after the first, or pours frames out for ever.
 */
public final class Gate implements AnnieFn<Gate.Props> {
  public record Props(String mode) {}

  final Semaphore leave = new Semaphore(0);
  final Semaphore started = new Semaphore(0);
  final Semaphore closed = new Semaphore(0);

  @Override
  public String id() {
    return "gate";
  }

  @Override
  public Props previewProps() {
    return new Props("fail");
  }

  @Override
  public Stream<byte[]> run(Props props, FnContext context) throws InterruptedException {
    started.release();
    if (props.mode().equals("late")) {
      leave.acquire();
    }
    return Tween.<byte[]>frames(
            props.mode().equals("pour") ? Integer.MAX_VALUE : 2,
            (interval, index) -> {
              if (index == 1 && props.mode().equals("wait")) {
                leave.acquire();
              }
              if (index == 1 && props.mode().equals("slow")) {
                System.in.read();
              }
              if (index == 1 && props.mode().equals("fail")) {
                throw new IOException("<b>no</b> second frame");
              }
              return new byte[50_000];
            })
        .onClose(closed::release);
  }
}
