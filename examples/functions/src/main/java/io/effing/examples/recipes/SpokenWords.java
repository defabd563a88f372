package io.effing.examples.recipes;

import static io.effing.canvas.Element.caption;
import static io.effing.canvas.Element.column;

import io.effing.annie.Frames;
import io.effing.canvas.Justify;
import io.effing.examples.Design;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.fn.Max;
import io.effing.fn.MediaSource;
import io.effing.fn.Min;
import io.effing.media.Captions;
import java.io.IOException;
import java.net.URI;

/** Captions of a few words at a time, at the bottom of a transparent frame. */
public final class SpokenWords implements FramesFn<SpokenWords.Props> {
  /** SRT, WebVTT or Whisper's JSON, and the length of the video. */
  public record Props(@MediaSource URI captions, @Min(0) @Max(86_400) double seconds) {}

  @Override
  public String id() {
    return "spoken-words";
  }

  @Override
  public Props previewProps() {
    return new Props(StandIns.captions(), 5);
  }

  @Override
  public Frames frames(Props props, FnContext context) throws IOException {
    Captions captions = Captions.load(props.captions()).inPagesOf(5);
    return Design.canvas(context.bounds())
        .frames(
            props.seconds(),
            30,
            time -> column(caption(captions, time).fontSize(72)).justify(Justify.END).padding(90));
  }
}
