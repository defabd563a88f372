package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.ffmpegPath;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.quarters;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.media.internal.ffmpeg.FfmpegLocator;
import io.effing.tween.Tween;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Living inside someone's JVM: every early exit, and the limits that renders share. */
class LifecycleTest {
  /** Minutes of work: no two frames are alike, and the preset is the slowest. */
  private static final RenderOptions SLOW = RenderOptions.defaults().withPreset("veryslow");

  @RegisterExtension final Lab lab = new Lab();

  private final CountDownLatch working = new CountDownLatch(1);
  private Path target;

  @BeforeEach
  void makeTarget() throws IOException {
    target = Files.writeString(Files.createDirectory(lab.file("")).resolve("out.mp4"), "precious");
  }

  private static Effie endless() {
    String picture =
        "data:;base64," + Base64.getEncoder().encodeToString(png(64, 64, quarters(64, 64)));
    return effie(640, 360, 30)
        .segment(
            Segment.of(
                600,
                Layer.image(picture)
                    .withMotion(Motion.shake().withFrequency(1.2345).withDuration(600))))
        .build();
  }

  private RenderOptions reporting() {
    return SLOW.withProgress(
        progress -> {
          if (progress.framesDone() > 0) {
            working.countDown();
          }
        });
  }

  private void assertNothingRemains() {
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("effing")) {
        assertThatCode(() -> thread.join(2000)).doesNotThrowAnyException();
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
    assertThat(lab.work()).isEmptyDirectory();
    assertThat(target.getParent().toFile().list()).containsExactly("out.mp4");
    assertThat(target).hasContent("precious");
  }

  @Test
  void anInterruptStopsEverythingAndStaysSet() throws Exception {
    FutureTask<Boolean> render =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(
                      () -> lab.renderer().build().render(endless(), target, reporting()))
                  .isInstanceOf(InterruptedIOException.class);
              return Thread.interrupted();
            });
    Thread thread = new Thread(render);
    thread.start();
    working.await();

    thread.interrupt();

    assertThat(render.get()).isTrue();
    assertNothingRemains();
  }

  @Test
  void cancellingStopsARenderThatRunsAndOneThatHasNotStarted() {
    Cancellation cancellation = new Cancellation();
    RenderOptions options =
        SLOW.withCancellation(cancellation)
            .withProgress(
                progress -> {
                  if (progress.framesDone() > 0) {
                    cancellation.cancel();
                  }
                });

    for (int round = 0; round < 2; round++) {
      assertThatThrownBy(() -> lab.renderer().build().render(endless(), target, options))
          .isInstanceOf(CancellationException.class);
      assertNothingRemains();
    }
  }

  @Test
  void cancellingStopsADownloadThatHangs() throws IOException {
    Cancellation cancellation = new Cancellation();
    try (Site site = new Site()) {
      String url =
          site.on(
              "/",
              exchange -> {
                cancellation.cancel();
                new CountDownLatch(1).await();
              });
      Effie effie = effie(16, 16, 1).segment(Segment.of(1, Layer.image(url))).build();

      assertThatThrownBy(
              () ->
                  lab.renderer()
                      .allowPrivateAddresses(true)
                      .build()
                      .render(effie, target, SLOW.withCancellation(cancellation)))
          .isInstanceOf(CancellationException.class);
      assertNothingRemains();
    }
  }

  @Test
  void aDeadlineStopsEverything() {
    assertThatThrownBy(
            () ->
                lab.renderer()
                    .build()
                    .render(endless(), target, SLOW.withDeadline(Duration.ofMillis(1500))))
        .hasMessage("the render passed its deadline of 1.5 s");
    assertNothingRemains();
  }

  @Test
  void aFailingOutputOrListenerStopsEverythingAndFreesItsProcesses() throws IOException {
    Renderer renderer = lab.renderer().maxProcesses(2).build();
    OutputStream gone = OutputStream.nullOutputStream();
    gone.close();
    Effie effie =
        endless().toBuilder()
            .size(64, 64)
            .segments(List.of(endless().segments().get(0).withDuration(120)))
            .build();

    assertThatThrownBy(() -> renderer.render(effie, gone, SLOW))
        .isExactlyInstanceOf(IOException.class)
        .hasMessage("Stream closed");
    assertNothingRemains();
    assertThatThrownBy(
            () ->
                renderer.render(
                    effie,
                    target,
                    SLOW.withProgress(progress -> Objects.checkIndex(progress.framesDone(), 1))))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertNothingRemains();
    assertThat(renderer.frame(effie, 0, SLOW)).isNotEmpty();
  }

  /**
   * Renders five pieces, of which the last waits for ever for its source unless there is a cache.
   */
  static final class Child {
    private Child() {}

    static Effie effie() {
      List<Segment> colours =
          Stream.of("red", "lime", "blue", "gray")
              .map(color -> Segment.of(1).withBackground(Background.color(color)))
              .toList();
      return Lab.effie(32, 32, 30)
          .segments(colours)
          .segment(Segment.of(1, Layer.image("https://example.invalid/a")))
          .build();
    }

    public static void main(String[] args) throws IOException {
      Renderer.Builder renderer =
          Renderer.builder()
              .temporaryFolder(Path.of(args[0]))
              .maxProcesses(1)
              .cache(Path.of(args[2]));
      renderer.resolver((url, out) -> new CountDownLatch(1).await(1, TimeUnit.MINUTES));
      RenderOptions options =
          RenderOptions.defaults()
              .withProgress(progress -> System.out.println(progress.framesDone()));
      renderer
          .build()
          .render(args[3].equals("endless") ? endless() : effie(), Path.of(args[1]), options);
    }
  }

  /** Returns once the child has encoded more than this many frames. */
  private Process startChild(Path cache, String work, int frames) throws IOException {
    String java = ProcessHandle.current().info().command().orElseThrow();
    Process child =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                lab.work().toString(),
                target.toString(),
                cache.toString(),
                work)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(child.inputReader().lines().anyMatch(done -> Integer.parseInt(done) > frames))
        .isTrue();
    return child;
  }

  @Test
  void stoppingTheJvmStopsFfmpegAndCleansUp() throws Exception {
    Process child = startChild(lab.file("cache"), "endless", 0);
    List<ProcessHandle> ffmpegs = child.descendants().toList();

    child.toHandle().destroy();
    child.waitFor();

    assertThat(ffmpegs).noneMatch(ProcessHandle::isAlive);
    assertNothingRemains();
  }

  @Test
  void afterAKillTheNextRenderResumesAndSweepsUp() throws Exception {
    Path cache = lab.file("cache");
    startChild(cache, "stuck", 90).destroyForcibly().waitFor();
    assertThat(lab.work()).isNotEmptyDirectory();
    assertThat(target).hasContent("precious");
    SourceResolver arrives =
        (url, out) -> {
          out.write(png(8, 8, quarters(8, 8)));
          return true;
        };

    RenderResult result =
        lab.renderer().cache(cache).resolver(arrives).build().render(Child.effie(), target);

    assertThat(result.framesReused()).isBetween(90L, 120L);
    assertThat(lab.frames(target)).hasSize(150);
  }

  /** Returns a script that runs some lines, and then the real FFmpeg. */
  private Path wrapper(String lines) throws IOException {
    Path script =
        Files.writeString(
            lab.file(".sh"),
            "#!/bin/sh\nreal='" + ffmpegPath() + "'\n" + lines + "\nexec \"$real\" \"$@\"\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  @Test
  void aFloodOfLogAndThenAFailureGivesTheLastLines() throws IOException {
    Path noisy =
        wrapper(
            "case \"$*\" in *-progress*) printf '%01000000d' 0 >&2; echo out_time=N/A; echo frame=N/A; printf '\\nthe real reason\\n' >&2; exit 1;; esac");
    Effie effie = effie(16, 16, 1).segment(Segment.of(1)).build();

    assertThatThrownBy(() -> lab.renderer().ffmpeg(noisy).build().render(effie, target))
        .isInstanceOf(RenderException.class)
        .hasMessageContaining("exit code 1")
        .hasMessageEndingWith("the real reason");
    assertNothingRemains();
  }

  @Test
  void aMissingOrOldFfmpegIsNamedAndNoSourceIsBlamed() throws IOException {
    Effie effie = effie(16, 16, 1).audio(Audio.of("data:,x")).segment(Segment.of(1)).build();
    Path old =
        wrapper("echo 'ffmpeg version 4.4 Copyright'; echo 'libavfilter     7.110.100'; exit");

    assertThatThrownBy(
            () -> lab.renderer().ffmpeg(Path.of("no-such-ffmpeg")).build().render(effie, target))
        .hasMessageStartingWith("cannot run FFmpeg as no-such-ffmpeg");
    assertThatThrownBy(() -> lab.renderer().ffmpeg(old).build().render(effie, target))
        .hasMessageEndingWith("is ffmpeg version 4.4");
  }

  @Test
  void ffmpegIsTheGivenOneThenTheVariablesThenThePathsThenTheBundledOne() throws IOException {
    Path onPath = Files.move(wrapper(""), Files.createDirectory(lab.file("")).resolve("ffmpeg"));
    String path = lab.file("") + File.pathSeparator + onPath.getParent();
    Map<String, String> bare = Map.of("XDG_CACHE_HOME", lab.file("").toString());

    assertThat(
            new FfmpegLocator(Path.of("given"), Map.of("FFMPEG", "named", "PATH", path))
                .executable())
        .isEqualTo("given");
    assertThat(new FfmpegLocator(null, Map.of("FFMPEG", "named", "PATH", path)).executable())
        .isEqualTo("named");
    assertThat(new FfmpegLocator(null, Map.of("FFMPEG", "", "PATH", path)).executable())
        .isEqualTo(onPath.toString());
    List<String> unpackedAtOnce =
        Tween.of(2)
            .withConcurrency(2)
            .toList((interval, index) -> new FfmpegLocator(null, bare).executable());
    assertThat(unpackedAtOnce.get(0))
        .isEqualTo(unpackedAtOnce.get(1))
        .startsWith(bare.get("XDG_CACHE_HOME"));
    assertThat(
            lab.renderer()
                .ffmpeg(Path.of(unpackedAtOnce.get(0)))
                .build()
                .frame(Child.effie(), 0, FINE))
        .isNotEmpty();
  }

  @Test
  void manyThreadsShareOneLimitOnProcesses() throws IOException {
    Path counting =
        wrapper(
            "log=\"$0.log\"; echo 1 >>\"$log\"; \"$real\" \"$@\"; code=$?; echo -1 >>\"$log\"; exit $code");
    Renderer renderer = lab.renderer().ffmpeg(counting).maxProcesses(2).build();
    Effie effie =
        Child.effie().toBuilder().segments(Child.effie().segments().subList(0, 3)).build();

    List<RenderResult> results =
        Tween.of(6)
            .withConcurrency(6)
            .toList(
                (interval, index) ->
                    index % 2 == 0
                        ? renderer.render(effie, lab.file(".mp4"))
                        : renderer.render(effie, OutputStream.nullOutputStream(), FINE));

    AtomicInteger running = new AtomicInteger();
    assertThat(
            Files.readAllLines(Path.of(counting + ".log")).stream()
                .mapToInt(change -> running.addAndGet(Integer.parseInt(change)))
                .max())
        .hasValue(2);
    assertThat(results).hasSize(6).allMatch(result -> result.frameCount() == 90);
  }

  @Test
  void sevenHundredSegmentsNeedNoMoreOpenFilesThanAFew() throws IOException {
    Path limited = wrapper("ulimit -n 40");
    Audio sound = Audio.of(url(lab.make(".wav", "sine=d=3", "")));
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < 700; i++) {
      int level = i % 251;
      segments.add(
          Segment.of(0.2, Layer.image(lab.store(png(16, 16, (x, y) -> SOLID | grey(level)))))
              .withAudio(sound.withSeek(i / 300.0)));
    }

    lab.renderer()
        .ffmpeg(limited)
        .build()
        .render(
            effie(16, 16, 10).segments(segments).build(EffieOption.ALLOW_LOCAL_FILES),
            target,
            FINE);

    List<Frame> frames = lab.frames(target);
    assertThat(frames).hasSize(1400);
    IntStream.range(0, 1400)
        .forEach(i -> assertThat(frames.get(i).level()).isCloseTo(i / 2 % 251, within(2)));
    assertThat(lab.sound(target).peak(139.8, 140)).isGreaterThan(0.1);
  }
}
