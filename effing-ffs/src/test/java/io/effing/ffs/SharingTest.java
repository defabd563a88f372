package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.png;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Renders that share their work, and one render that is shared out. */
class SharingTest {
  @RegisterExtension final Lab lab = new Lab();

  private final List<String> asked = new CopyOnWriteArrayList<>();

  private boolean grayOfUrl(String url, OutputStream out) throws IOException {
    asked.add(url);
    int level = Integer.parseInt(url.replaceFirst(".*/", ""));
    out.write(png(32, 32, (x, y) -> SOLID | grey(x < 16 ? level : 255 - level)));
    return true;
  }

  /** Each lasts 1.5 s, of which the first half second is a fade. */
  private static Effie slides(int... levels) {
    return effie(32, 32, 30)
        .segments(
            IntStream.of(levels)
                .mapToObj(
                    level ->
                        Segment.of(1.5, Layer.image("https://slides.invalid/" + level))
                            .withTransition(Transition.fade(0.5)))
                .toList())
        .build();
  }

  private Renderer renderer() {
    return lab.renderer().resolver((url, out) -> false).resolver(this::grayOfUrl).build();
  }

  @Test
  void aVideoIsProbedOnceForTheGroup() throws IOException {
    Path counter =
        Files.writeString(
            lab.file("ffmpeg"),
            "#!/bin/sh\necho \"$*\" >>\"$0.log\"\nexec '" + Lab.ffmpegPath() + "' \"$@\"\n");
    assertThat(counter.toFile().setExecutable(true)).isTrue();
    Renderer renderer = lab.renderer().ffmpeg(counter).build();
    Effie effie =
        effie(32, 32, 30)
            .background(Background.video(lab.counting(30, 1)))
            .segment(Segment.of(1))
            .build(EffieOption.ALLOW_LOCAL_FILES);

    try (SharedWork shared = new SharedWork()) {
      for (int frame : new int[] {3, 20}) {
        byte[] png =
            renderer.frame(effie, frame / 30.0, RenderOptions.defaults().withSharedWork(shared));
        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(9, 9) & 0xff)
            .isCloseTo(8 * frame, within(3));
      }
    }

    assertThat(Files.readAllLines(Path.of(counter + ".log")))
        .filteredOn(line -> line.contains("showinfo"))
        .hasSize(1);
  }

  @Test
  void rendersSideBySideMakeEachSourceAndPieceOnce() throws Exception {
    Renderer renderer = renderer();
    ExecutorService threads = Executors.newCachedThreadPool();
    long encoded = 0;
    try (SharedWork shared = new SharedWork()) {
      RenderOptions options = FINE.withSharedWork(shared).withSeparateTransitions(true);
      List<Callable<RenderResult>> renders =
          IntStream.of(100, 110, 120, 130)
              .<Callable<RenderResult>>mapToObj(
                  own -> () -> renderer.render(slides(0, own, 200, 250), lab.file(".mp4"), options))
              .toList();
      for (Future<RenderResult> result : threads.invokeAll(renders)) {
        encoded += result.get().frameCount() - result.get().framesReused();
      }
    } finally {
      threads.shutdown();
    }

    assertThat(asked).hasSize(7).doesNotHaveDuplicates();
    // One whole video, and for each other only the 45 frames in which its own slide shows.
    assertThat(encoded).isEqualTo(135 + 3 * 45);
    assertThat(lab.work()).isEmptyDirectory();
  }

  @Test
  void aRenderThatIsCancelledDoesNotFailAnotherThatWaitsForIt() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    Renderer renderer =
        lab.renderer()
            .resolver(
                (url, out) -> {
                  if (begun.getCount() > 0) {
                    begun.countDown();
                    new CountDownLatch(1).await();
                  }
                  return grayOfUrl(url, out);
                })
            .build();
    Cancellation cancellation = new Cancellation();
    try (SharedWork shared = new SharedWork()) {
      RenderOptions options = FINE.withSharedWork(shared);
      FutureTask<RenderResult> first =
          new FutureTask<>(
              () ->
                  renderer.render(
                      slides(9), lab.file(".mp4"), options.withCancellation(cancellation)));
      new Thread(first).start();
      begun.await();

      RenderResult second =
          renderer.render(
              slides(9), lab.file(".mp4"), options.withProgress(progress -> cancellation.cancel()));

      assertThat(second.frameCount()).isEqualTo(45);
      assertThatThrownBy(first::get).hasCauseInstanceOf(CancellationException.class);
    }
  }

  @Test
  void whatOneRendererMayReadIsNotSharedWithAnother() throws IOException {
    Effie local =
        effie(32, 32, 30)
            .segment(Segment.of(0.1, Layer.image(lab.store(png(2, 2, (x, y) -> SOLID)))))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    SharedWork shared = new SharedWork();
    RenderOptions options = FINE.withSharedWork(shared);

    try (shared) {
      lab.renderer().build().frame(local, 0, options);
      assertThatThrownBy(
              () -> lab.renderer().allowLocalFiles(false).build().frame(local, 0, options))
          .hasMessageContaining("local files are not allowed");
    }
    assertThatThrownBy(() -> renderer().frame(local, 0, options))
        .hasMessageContaining("has been closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm", "gif"})
  void piecesRenderedApartJoinToTheSameFile(String format) throws IOException {
    RenderOptions options = FINE.withCores(1).withFormat(Format.named(format).orElseThrow());
    Effie effie = slides(0, 100, 200);
    Path whole = lab.file("." + format);
    renderer().render(effie, whole, options);
    List<byte[]> parts = new ArrayList<>();
    for (int i = 0; i < renderer().pieces(effie, options).count(); i++) {
      ByteArrayOutputStream part = new ByteArrayOutputStream();
      asked.clear();
      renderer().pieces(effie, options).render(i, part);
      parts.add(part.toByteArray());
    }
    Path joined = lab.file("." + format);

    renderer().pieces(effie, options).join(i -> new ByteArrayInputStream(parts.get(i)), joined);

    assertThat(parts).hasSize(3);
    assertThat(asked).noneMatch(url -> url.endsWith("/0"));
    assertThat(lab.ffmpeg("-i", joined, "-f framemd5 -"))
        .hasSizeGreaterThan(2000)
        .isEqualTo(lab.ffmpeg("-i", whole, "-f framemd5 -"));
  }

  @Test
  void aMissingPieceFailsTheJoin() throws IOException {
    Pieces pieces = renderer().pieces(slides(0, 100), FINE);
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    pieces.render(0, first);
    Path joined = lab.file(".mp4");

    assertThatThrownBy(
            () ->
                pieces.join(
                    i -> new ByteArrayInputStream(i == 0 ? first.toByteArray() : new byte[0]),
                    joined))
        .hasMessageContaining("the piece from frame 30 should have 45 frames, but has 0");
    assertThat(joined).doesNotExist();
  }
}
