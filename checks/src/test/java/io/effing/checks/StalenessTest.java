package io.effing.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Font;
import io.effing.canvas.Image;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.ffs.Renderer;
import io.effing.fn.Bounds;
import io.effing.fn.FnContext;
import io.effing.fn.FnLoader;
import io.effing.fn.FramesFn;
import io.effing.fn.LocalFunctions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever changes what a function draws, the cache never gives the old video. */
class StalenessTest {
  @TempDir Path folder;

  /** Every version has one id and one set of props, and so one URL. */
  private record Version(Callable<Frames> code) implements FramesFn<Version.Props> {
    record Props() {}

    @Override
    public String id() {
      return "layer";
    }

    @Override
    public Props previewProps() {
      return new Props();
    }

    @Override
    public Frames frames(Props props, FnContext context) throws Exception {
      return code.call();
    }
  }

  private static Frames showing(Canvas canvas, Element element) {
    return canvas.frames(5, (interval, index) -> element.translate(index, 0));
  }

  private long render(Callable<Frames> code, Renderer.Builder renderer, String name)
      throws IOException {
    LocalFunctions functions = LocalFunctions.of(FnLoader.of(new Version(code)), "always the same");
    String url = functions.context(new Bounds(64, 64)).url(Version.class, new Version.Props());
    Effie effie =
        Effie.builder(64, 64, 10)
            .cover("data:,")
            .segment(Segment.of(0.5, Layer.animation(url)))
            .build();
    return renderer
        .resolver(functions::resolve)
        .build()
        .render(effie, folder.resolve(name))
        .framesReused();
  }

  private void assertNoticed(Callable<Frames> code, Callable<?> change) throws Exception {
    Supplier<Renderer.Builder> cached = () -> Renderer.builder().cache(folder.resolve("cache"));
    assertThat(render(code, cached.get(), "old.mp4")).isZero();
    assertThat(render(code, cached.get(), "old.mp4")).isEqualTo(5);

    change.call();

    assertThat(render(code, cached.get(), "new.mp4")).isZero();
    render(code, Renderer.builder(), "fresh.mp4");
    assertThat(folder.resolve("new.mp4")).hasSameBinaryContentAs(folder.resolve("fresh.mp4"));
    assertThat(Files.mismatch(folder.resolve("new.mp4"), folder.resolve("old.mp4")))
        .isNotNegative();
  }

  @Test
  void aPhotoChangesBehindItsPathWithItsSizeAndTimeKept() throws Exception {
    Path photo =
        Files.write(folder.resolve("a.png"), Pixels.argb(new int[] {0xffff0000}, 1, 1).toPng());
    FileTime time = Files.getLastModifiedTime(photo);

    assertNoticed(
        () -> showing(Canvas.of(64, 64), Element.image(Image.load(photo))),
        () ->
            Files.setLastModifiedTime(
                Files.write(photo, Pixels.argb(new int[] {0xff0000ff}, 1, 1).toPng()), time));
  }

  @Test
  void aFontChangesBehindItsPath() throws Exception {
    Path font = inter("Regular");

    assertNoticed(
        () ->
            showing(
                Canvas.of(64, 64).withFonts(Font.load(font).withFamily("Brand")),
                Element.text("Hi").fontSize(40).color("white")),
        () -> inter("Light"));
  }

  @Test
  void theCodeChanges() throws Exception {
    AtomicReference<UnaryOperator<Element>> code = new AtomicReference<>(tile -> tile.radius(9));

    assertNoticed(
        () -> showing(Canvas.of(64, 64), code.get().apply(Element.box().background("red"))),
        () -> code.getAndSet(tile -> tile.rotate(9)));
  }

  @Test
  void aCustomPainterPaintsSomethingElse() throws Exception {
    AtomicInteger color = new AtomicInteger(0xffff0000);
    Element painted = Element.custom((skia, width, height) -> skia.clear(color.get()));

    assertNoticed(() -> showing(Canvas.of(64, 64), painted), () -> color.getAndSet(0xff00ff00));
  }

  private Path inter(String cut) throws IOException {
    try (InputStream in =
        Canvas.class.getResourceAsStream(
            "/com/formdev/flatlaf/fonts/inter/Inter-" + cut + ".otf")) {
      return Files.write(folder.resolve("brand.otf"), in.readAllBytes());
    }
  }
}
