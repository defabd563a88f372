package io.effing.examples.recipes;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static io.effing.canvas.Length.percent;

import io.effing.annie.Frames;
import io.effing.canvas.Align;
import io.effing.canvas.Element;
import io.effing.canvas.Gradient;
import io.effing.examples.Design;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.fn.Max;
import io.effing.fn.Min;
import io.effing.tween.Easings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** Bars that grow, on nothing: write it as .mov or .webm, and lay it over footage in an editor. */
public final class Chart implements FramesFn<Chart.Props> {
  /** The bars, from the top. */
  public record Props(
      @Min(1) @Max(8) List<Bar> bars, @Default("3") @Min(0.1) @Max(600) double seconds) {}

  /** A name and its number. */
  public record Bar(String label, @Min(0) double value) {}

  @Override
  public String id() {
    return "chart";
  }

  @Override
  public Props previewProps() {
    return new Props(
        List.of(
            new Bar("Spring", 42),
            new Bar("Summer", 87),
            new Bar("Autumn", 64),
            new Bar("Winter", 23)),
        3);
  }

  @Override
  public Frames frames(Props props, FnContext context) {
    List<Bar> bars = props.bars();
    double most =
        Math.max(Double.MIN_NORMAL, bars.stream().mapToDouble(Bar::value).max().orElseThrow());
    return Design.canvas(context.bounds())
        .frames(
            props.seconds(),
            30,
            time ->
                row(column(
                            IntStream.range(0, bars.size())
                                .mapToObj(i -> bar(bars.get(i), most, time - 0.15 * i))
                                .toList())
                        .gap(24)
                        .padding(56)
                        .radius(40)
                        .grow(1)
                        .background("#10131ab0")
                        .color("white")
                        .fontSize(44)
                        .bold())
                    .center()
                    .padding(64));
  }

  private static Element bar(Bar bar, double most, double time) {
    double grown = Easings.easeOutCubic(Math.max(0, Math.min(1, time / 1.2)));
    Element fill =
        box()
            .width(percent(80 * grown * bar.value() / most))
            .height(72)
            .radius(14)
            .background(Gradient.linear(90, "#ff8a65", "#ffc857"));
    BigDecimal value = BigDecimal.valueOf(bar.value()).stripTrailingZeros();
    Element number =
        text(value
                .multiply(BigDecimal.valueOf(grown))
                .setScale(Math.max(0, value.scale()), RoundingMode.HALF_UP)
                .toPlainString())
            .fontFeatures("tnum");
    return row(
            text(bar.label()).width(210).shrink(0).lineClamp(1).shrinkToFit(20),
            row(fill, number).gap(20).align(Align.CENTER).grow(1).basis(0))
        .align(Align.CENTER);
  }
}
