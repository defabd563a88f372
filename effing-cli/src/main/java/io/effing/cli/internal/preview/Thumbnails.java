package io.effing.cli.internal.preview;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.effie.Effie;
import io.effing.fn.AnnieFn;
import io.effing.fn.EffieFn;
import io.effing.fn.Fn;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.fn.ImageFn;
import java.util.stream.Stream;

/** A picture of each function, with its preview props, for the overview. */
final class Thumbnails {
  private static final int FRAME = 60;

  private Thumbnails() {}

  static <P> byte[] of(Fn<P> function, PreviewFunctions all) throws Exception {
    P props = UserFunctions.previewProps(function);
    FnContext context = FnContext.of(all.urls.runtime(), function.previewBounds());
    if (function instanceof ImageFn<P> image) {
      return image.run(props, context);
    }
    if (function instanceof FramesFn<P> animation) {
      Frames frames = animation.frames(props, context);
      return frames.frame(Math.min(FRAME, frames.count()) - 1).lend(Pixels::toPng);
    }
    if (function instanceof AnnieFn<P> annie) {
      try (Stream<byte[]> frames = annie.run(props, context)) {
        return frames.limit(FRAME).reduce((earlier, later) -> later).orElseThrow();
      }
    }
    Effie effie = ((EffieFn<P>) function).run(props, context);

    try (Showing showing = new Showing(effie)) {
      return all.renderer.frame(effie, Math.min(1, effie.duration() / 2), showing.reduced());
    }
  }
}
