package io.effing.ffs.internal.render;

import io.effing.effie.Effie;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.ffs.internal.plan.Planner;
import java.io.IOException;

/** Renders one frame, as a piece of its own. */
final class StillRender {
  private StillRender() {}

  static byte[] toPng(RenderJob job, Effie effie, double seconds) throws IOException {
    OutputFormat format = job.begin(effie, /* keepsAlpha= */ true);
    long frame =
        Math.min(effie.timeline().frameCount() - 1, (long) (seconds * format.fps() + 1e-6));
    Planner planner = job.planner(effie, format, /* forCache= */ false);
    return job.encoder()
        .toPng(planner.plan(new Cuts.Range(frame, frame + 1), job.sources.new OfPiece(0)).run());
  }
}
