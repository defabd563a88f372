package io.effing.examples.recipes;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.caption;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static java.util.Objects.requireNonNull;

import io.effing.annie.Frames;
import io.effing.canvas.Element;
import io.effing.canvas.Justify;
import io.effing.canvas.TextAlign;
import io.effing.examples.Design;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.media.Captions;
import io.effing.media.Sound;
import java.io.IOException;
import java.util.stream.DoubleStream;

/** The picture of an {@link Audiogram}: a title, the spectrum of a sound, and its words. */
public final class SoundBars implements FramesFn<Audiogram.Props> {
  @Override
  public String id() {
    return "sound-bars";
  }

  @Override
  public Audiogram.Props previewProps() {
    return new Audiogram().previewProps();
  }

  @Override
  public Frames frames(Audiogram.Props given, FnContext context) throws IOException {
    Audiogram.Props props = given.orStandIns();
    Sound sound = Sound.load(requireNonNull(props.sound()));
    Captions captions =
        props.captions() == null
            ? Captions.parse("")
            : Captions.load(props.captions()).inPagesOf(4);
    Element title =
        text(props.title()).fontSize(48).bold().color("#c9b8ff").textAlign(TextAlign.CENTER);
    return Design.canvas(context.bounds())
        .opaqueFrames(
            sound.duration(),
            30,
            time ->
                column(
                        title,
                        bars(sound.spectrum(time, 32)),
                        row(caption(captions, time).fontSize(80).textStroke(0, "black"))
                            .height(220)
                            .center())
                    .justify(Justify.SPACE_BETWEEN)
                    .padding(110, 80)
                    .background("#1d1135"));
  }

  private static Element bars(double[] levels) {
    return row(DoubleStream.of(levels)
            .mapToObj(
                level -> box().size(16, 16 + 480 * level * level).radius(8).background("#ff8a65"))
            .toList())
        .gap(12)
        .height(496)
        .center();
  }
}
