package io.effing.ffs;

import static io.effing.ffs.Flipbook.layer;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.grey;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Effect;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.media.Video;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames that a resolver hands over as they are. */
class LiveFramesTest {
  @RegisterExtension final Lab lab = new Lab();

  private Renderer.Builder showing(Frames frames) {
    return lab.renderer().resolver(Flipbook.resolver(name -> frames));
  }

  private List<Frame> render(Renderer.Builder renderer, Effie effie, RenderOptions options)
      throws IOException {
    Path file = lab.file(".mp4");
    renderer.build().render(effie, file, options);
    return lab.frames(file);
  }

  private static Effie oneLayer(double seconds) {
    return effie(32, 32, 30).segment(Segment.of(seconds, layer("a"))).build();
  }

  private static void assertLevels(List<Frame> frames, int count, IntUnaryOperator level) {
    assertThat(frames).hasSize(count);
    IntStream.range(0, count)
        .forEach(
            i ->
                assertThat(frames.get(i).level())
                    .as("frame %d", i)
                    .isCloseTo(level.applyAsInt(i), within(2)));
  }

  @ParameterizedTest
  @CsvSource({
    "64,48,opaque,1",
    "64,48,opaque,0.5",
    "65,49,opaque,1",
    "64,48,clear,1",
    "63,47,clear,1",
    "64,48,inked,1",
    "63,47,inked,1",
    "64,48,inked,0.5"
  })
  void theyLookAsTheirAnnieDoes(int width, int height, String kind, double scale)
      throws IOException {
    Flipbook frames =
        new Flipbook(
            width,
            height,
            9,
            page ->
                (x, y) -> {
                  int alpha =
                      kind.equals("opaque") ? 255 : x >= 21 && y >= 11 && y < 36 ? 255 - 2 * x : 0;
                  return alpha << 24 | (3 * x) << 16 | (250 - 4 * y) << 8 | 25 * page;
                });
    frames.opaque = kind.equals("opaque");
    frames.ink =
        kind.equals("inked") ? Optional.of(new Frames.Area(21, 11, 999, 25)) : Optional.empty();
    Layer plain = layer("a");
    Effie effie =
        effie(64, 48, 10)
            .background(Background.color("gray"))
            .segment(Segment.of(1.2, plain))
            .segment(
                Segment.of(
                        1.2,
                        plain
                            .withDelay(0.2)
                            .withMotion(Motion.slide(Direction.LEFT))
                            .withEffects(Effect.fadeIn(0, 0.5)))
                    .withTransition(Transition.slide(Direction.UP, 0.4)))
            .segment(
                Segment.of(1.2, plain.withEffects(Effect.scroll(Direction.LEFT, 0.5, 1)))
                    .withTransition(Transition.fade(0.4)))
            .build();
    SourceResolver asAnnie =
        (url, out) -> {
          Annie.write(frames.encoded(), out);
          return true;
        };

    List<Frame> live = render(showing(frames), effie, FINE.withScale(scale));

    assertThat(live)
        .hasSize(28)
        .zipSatisfy(
            render(lab.renderer().resolver(asAnnie), effie, FINE.withScale(scale)),
            (ours, theirs) -> assertThat(ours.distance(theirs)).isLessThan(2.5));
  }

  @Test
  void aResolverOfOneUrlGivesItsFramesAndPassesOverOthers() throws IOException {
    Flipbook shown = Flipbook.greys("shown", 3);
    Flipbook other = Flipbook.greys("other", 3);
    String url = "https://frames.invalid/shown";

    render(
        lab.renderer()
            .resolver(SourceResolver.of(url + "2", other))
            .resolver(SourceResolver.of(url, shown)),
        effie(32, 32, 30).segment(Segment.of(0.1, Layer.animation(url))).build(),
        FINE);

    assertThat(shown.drawn).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(other.drawn).isEmpty();
  }

  @Test
  void theirColoursAreExactAndClearPixelsTintNoEdge() throws IOException {
    Flipbook quarters = new Flipbook(32, 32, 2, page -> Lab.quarters(32, 32));
    quarters.opaque = true;
    Flipbook halfWhite = new Flipbook(32, 32, 2, page -> (x, y) -> x < 15 ? -1 : Lab.RED);

    Frame colours = render(showing(quarters), oneLayer(0.1), FINE).get(1);
    Frame edge = render(showing(halfWhite), oneLayer(0.1), FINE).get(1);

    colours.assertColor(8, 8, Lab.RED, 2);
    colours.assertColor(24, 8, Lab.GREEN, 2);
    colours.assertColor(8, 24, Lab.BLUE, 2);
    colours.assertColor(24, 24, Lab.WHITE, 2);
    edge.assertColor(14, 9, Lab.WHITE, 4);
    edge.assertColor(15, 9, Lab.BLACK, 4);
  }

  @Test
  void onlyWhatShowsIsDrawnAndARepeatedFrameOnce() throws IOException {
    Flipbook shown = Flipbook.greys("a", 1000);
    shown.pageOf = index -> index / 10 * 10;
    Flipbook covered = Flipbook.greys("", 1000);
    Effie effie =
        effie(32, 32, 30).segment(Segment.of(2, layer("covered"), layer("shown"))).build();

    List<Frame> frames =
        render(
            lab.renderer()
                .cache(lab.file(""))
                .resolver(
                    Flipbook.resolver(
                        Map.<String, Frames>of("shown", shown, "covered", covered)::get)),
            effie,
            FINE);

    assertLevels(frames, 60, shown.pageOf);
    assertThat(shown.drawn).containsExactlyInAnyOrder(0, 10, 20, 30, 40, 50);
    assertThat(covered.drawn).isEmpty();
  }

  @Test
  void aStillDrawsOneFrameOfEachLayer() throws IOException {
    Flipbook frames = Flipbook.greys("", 1800);

    byte[] png = showing(frames).cache(lab.file("")).build().frame(oneLayer(60), 60, FINE);

    assertLevels(lab.frames(Files.write(lab.file(".png"), png)), 1, i -> 1799 % 256);
    assertThat(frames.drawn).containsExactly(1799);
  }

  @Test
  void theCacheFindsAPieceByKeysWithoutDrawing() throws IOException {
    Path cache = lab.file("");
    List<Frame> first = render(showing(Flipbook.greys("a", 400)).cache(cache), oneLayer(12), FINE);
    Flipbook edited = Flipbook.greys("a", 400);
    edited.pageOf = index -> index == 300 ? 7 : index;

    List<Frame> second = render(showing(edited).cache(cache), oneLayer(12), FINE);

    assertLevels(first, 360, i -> i % 256);
    assertLevels(second, 360, i -> i == 300 ? 7 : i % 256);
    assertThat(edited.drawn).hasSize(180).allMatch(index -> index >= 180);
  }

  @Test
  void framesThatChangeBetweenTheirKeyAndTheirDrawingAreNotCached() throws IOException {
    AtomicInteger level = new AtomicInteger(50);
    Flipbook frames = new Flipbook(32, 32, 1, page -> (x, y) -> SOLID | grey(level.get()));
    frames.beforeDrawing = index -> level.set(frames.drawn.size() == 1 ? 200 : 50);
    Renderer.Builder renderer = showing(frames).cache(lab.file(""));

    assertLevels(render(renderer, oneLayer(0.1), FINE), 3, i -> 200);
    assertLevels(render(renderer, oneLayer(0.1), FINE), 3, i -> 50);
    assertThat(renderer.build().render(oneLayer(0.1), lab.file(".mp4"), FINE).framesReused())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 29})
  void aFrameThatFailsIsNamedAndLeavesNothingBehind(int failing) {
    Flipbook frames = Flipbook.greys("a", 30);
    IllegalStateException fault = new IllegalStateException("out of ink");
    frames.beforeDrawing =
        index -> {
          if (index == failing) {
            throw fault;
          }
        };
    Path cache = lab.file("");
    Renderer renderer = showing(frames).cache(cache).build();

    assertThatThrownBy(() -> renderer.render(oneLayer(1), lab.file(".mp4"), FINE))
        .isInstanceOf(RenderException.class)
        .hasMessage(
            "/segments/0/layers/0/source: https://frames.invalid/a: the flipbook failed at frame "
                + failing
                + ": out of ink")
        .hasRootCause(fault);

    assertThat(ProcessHandle.current().descendants()).isEmpty();
    frames.beforeDrawing = index -> {};
    assertThatCode(
            () ->
                assertThat(renderer.render(oneLayer(1), lab.file(".mp4"), FINE).framesReused())
                    .isZero())
        .doesNotThrowAnyException();
  }

  @Test
  void whatCannotBeShownIsRefusedInASentence() {
    Pixels dot = Pixels.argb(new int[1], 1, 1);
    Effie asImage =
        effie(32, 32, 30).segment(Segment.of(1, Layer.image("https://frames.invalid/a"))).build();

    assertThatThrownBy(() -> render(showing(Frames.of(8, 8, 9, index -> dot)), oneLayer(1), FINE))
        .hasMessageEndingWith("it is 1x1, but the animation is 8x8");
    assertThatThrownBy(() -> render(showing(Frames.of(8, 8, 0, index -> dot)), oneLayer(1), FINE))
        .hasMessageEndingWith("the annie has no frames");
    assertThatThrownBy(
            () -> render(showing(Frames.of(20_000, 20_000, 1, index -> dot)), oneLayer(1), FINE))
        .hasMessageEndingWith("(maxPixels)");
    assertThatThrownBy(() -> render(showing(Flipbook.greys("", 1)), asImage, FINE))
        .hasMessageContaining("only a layer of type animation");
    assertThatThrownBy(
            () ->
                render(
                    showing(Flipbook.greys("", 30)), oneLayer(1), FINE.withEncoder("no_such_h264")))
        .hasMessageContaining("no_such_h264");
  }

  @Test
  void cancellingInterruptsAFrameThatIsBeingDrawn() throws InterruptedException {
    Cancellation cancellation = new Cancellation();
    CountDownLatch interrupted = new CountDownLatch(1);
    Flipbook frames = Flipbook.greys("a", 30);
    frames.beforeDrawing =
        index -> {
          if (index == 9) {
            cancellation.cancel();
            assertThatThrownBy(new CountDownLatch(1)::await)
                .isInstanceOf(InterruptedException.class);
            interrupted.countDown();
          }
        };

    assertThatThrownBy(
            () -> render(showing(frames), oneLayer(1), FINE.withCancellation(cancellation)))
        .isInstanceOf(CancellationException.class);

    assertThat(interrupted.await(30, TimeUnit.SECONDS)).isTrue();
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  void drawingStaysJustAheadOfTheEncoder() throws IOException {
    Flipbook frames =
        new Flipbook(640, 360, 250, page -> (x, y) -> SOLID | (x * y + page) * 0x9e3779b9);
    frames.opaque = true;
    AtomicLong lead = new AtomicLong();
    RenderOptions options =
        RenderOptions.defaults()
            .withPreset("faster")
            .withCores(1)
            .withProgress(
                now -> lead.accumulateAndGet(frames.drawn.size() - now.framesDone(), Math::max));

    // Not in the lab, whose long name may leave no room for a socket's.
    Renderer.builder()
        .resolver(Flipbook.resolver(name -> frames))
        .build()
        .render(
            effie(640, 360, 25).segment(Segment.of(10, layer("a"))).build(),
            lab.file(".mp4"),
            options);

    assertThat(frames.drawn).hasSize(250);
    assertThat(lead).hasValueLessThan(100);
  }

  @Test
  void progressAndItsEstimateMoveWhileFramesAreOnlyDrawn() throws IOException {
    Flipbook frames = Flipbook.greys("a", 10);
    List<Progress> reports = new CopyOnWriteArrayList<>();
    frames.beforeDrawing = index -> LockSupport.parkNanos(60_000_000);

    render(
        showing(frames),
        oneLayer(1 / 3.0),
        RenderOptions.defaults().withCores(1).withProgress(reports::add));

    assertThat(reports)
        .anyMatch(
            now -> now.framesDone() == 0 && now.fraction() > 0 && now.remaining().isPresent());
    assertThat(reports).map(Progress::fraction).isSorted().endsWith(1.0);
  }

  @Test
  void aFolderWhosePathIsTooLongForASocketWorksToo() throws IOException {
    Path deep = Files.createDirectory(lab.file("x".repeat(120)));

    assertLevels(
        render(showing(Flipbook.greys("a", 30)).temporaryFolder(deep), oneLayer(1), FINE),
        30,
        i -> i);
    assertThat(deep).isEmptyDirectory();
  }

  @Test
  void aLongVideoHoldsOnlyTheAnimationsNearItsPieces() throws IOException {
    List<WeakReference<Frames>> made = new CopyOnWriteArrayList<>();
    List<Long> held = new ArrayList<>();
    SourceResolver resolver =
        Flipbook.resolver(
            name -> {
              Flipbook frames = Flipbook.greys(name + " ", 2);
              if (name.equals("20")) {
                frames.beforeDrawing =
                    index -> {
                      System.gc();
                      held.add(made.stream().filter(each -> each.get() != null).count());
                    };
              }
              made.add(new WeakReference<>(frames));
              return frames;
            });
    Effie effie =
        effie(32, 32, 30)
            .segments(IntStream.range(0, 45).mapToObj(i -> Segment.of(0.8, layer(i))).toList())
            .build();

    lab.renderer()
        .maxProcesses(2)
        .resolver(resolver)
        .build()
        .render(effie, lab.file(".mp4"), FINE.withCores(1));

    assertThat(made).hasSize(45);
    assertThat(held).isNotEmpty().allMatch(count -> count < 20);
  }

  @Test
  void aFrameMayUseTheRendererThatIsWaitingForIt() throws IOException {
    Flipbook frames = Flipbook.greys("a", 3);
    Renderer renderer = showing(frames).maxProcesses(1).build();
    Effie inner = effie(16, 16, 1).segment(Segment.of(1)).build();
    frames.beforeDrawing =
        index -> assertThatCode(() -> renderer.frame(inner, 0, FINE)).doesNotThrowAnyException();

    assertThat(
            renderer
                .render(oneLayer(0.1), lab.file(".mp4"), FINE.withDeadline(Duration.ofSeconds(30)))
                .frameCount())
        .isEqualTo(3);
  }

  /** Renders forty animations of 8 MB each, as one of a group. */
  static final class Heavy {
    private Heavy() {}

    public static void main(String[] args) throws IOException {
      SourceResolver resolver =
          Flipbook.resolver(
              name -> {
                int[] photo = new int[2 << 20];
                return Frames.of(32, 32, 2, index -> Pixels.argb(photo, 32, 32));
              });
      Effie effie =
          effie(32, 32, 30)
              .segments(IntStream.range(0, 40).mapToObj(i -> Segment.of(0.8, layer(i))).toList())
              .build();
      try (SharedWork shared = new SharedWork()) {
        Renderer.builder()
            .maxProcesses(2)
            .resolver(resolver)
            .build()
            .render(effie, Path.of(args[0]), FINE.withSharedWork(shared));
      }
    }
  }

  @Test
  void aGroupLetsGoOfThemWhenMemoryRunsShort() throws IOException {
    String java = ProcessHandle.current().info().command().orElseThrow();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx220m",
                "-cp",
                System.getProperty("java.class.path"),
                Heavy.class.getName(),
                lab.file(".mp4").toString())
            .redirectErrorStream(true)
            .start();

    String output = new String(child.getInputStream().readAllBytes(), UTF_8);

    assertThat(child.onExit().join().exitValue()).as(output).isZero();
  }

  @ParameterizedTest
  @CsvSource({"keyed,30", "'',60"})
  void aGroupOfRendersResolvesThemOnceAndSharesTheirPieces(String keys, int draws)
      throws IOException {
    List<Flipbook> made = new ArrayList<>();
    Renderer renderer =
        lab.renderer()
            .resolver(
                Flipbook.resolver(
                    name -> {
                      made.add(Flipbook.greys(keys, 30));
                      return made.get(0);
                    }))
            .build();

    try (SharedWork shared = new SharedWork()) {
      for (int i = 0; i < 3; i++) {
        renderer.render(oneLayer(1), lab.file(".mp4"), FINE.withSharedWork(shared));
      }
    }

    assertThat(made).singleElement().satisfies(frames -> assertThat(frames.drawn).hasSize(draws));
  }

  @ParameterizedTest
  @ValueSource(strings = {".mp4", ".apng"})
  void byThemselvesTheyBecomeAFile(String ending) throws IOException {
    Flipbook frames = Flipbook.greys("a", 100);
    Path file = lab.file(ending);

    lab.renderer().build().convertFrames(frames, 10, file, FINE.withPart(5, 7));

    assertLevels(lab.frames(file), 20, i -> 50 + i);
    assertThat(frames.drawn).hasSize(20);
    frames.beforeDrawing = index -> Objects.checkIndex(index, 3);
    assertThatThrownBy(() -> lab.renderer().build().convertFrames(frames, 10, file, FINE))
        .isInstanceOf(RenderException.class)
        .hasMessageStartingWith("the flipbook failed at frame");
  }

  @Test
  void framesOfAnotherRateThanTheVideoAreWarnedOf() throws IOException {
    Video clip = Video.load(URI.create(lab.counting(25, 1)));
    Renderer renderer =
        lab.renderer()
            .resolver(
                (url, out) -> {
                  Annie.write(url.endsWith("own") ? clip : clip.withFps(30), out);
                  return true;
                })
            .build();
    Effie effie =
        effie(32, 32, 30)
            .segment(
                Segment.of(
                    1,
                    Layer.animation("https://example.invalid/own"),
                    Layer.animation("https://example.invalid/matched")))
            .build();
    Path file = lab.file(".mp4");

    assertThat(renderer.render(effie, file, FINE).warnings())
        .containsExactly(
            "/segments/0/layers/0: its animation has 25 frames a second and the video 30, so it plays too fast");
    assertThat(lab.frames(file).get(12).count(16, 16)).isEqualTo(10);
  }
}
