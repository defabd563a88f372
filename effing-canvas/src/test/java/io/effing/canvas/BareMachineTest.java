package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.tween.Tween;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts JVMs that find less on the machine than this one does. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it works with Linux's loader and /proc")
class BareMachineTest {
  @TempDir Path folder;

  /** Prints how much ink each argument leaves. */
  static final class Ink {
    private Ink() {}

    public static void main(String[] texts) {
      for (String escaped : texts) {
        String text = java.net.URLDecoder.decode(escaped, UTF_8);
        try {
          Element element =
              text.startsWith("<")
                  ? image(Image.load(Asset.bytes(text.getBytes(UTF_8))))
                  : text(text);
          System.out.println(Shot.of(200, 100, element.fontSize(40)).count(Shot.BLACK));
        } catch (IllegalStateException | AssetException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  /** Prints its resident megabytes as a slow reader takes 3,000 frames, some with new photos. */
  static final class Long1080p {
    private Long1080p() {}

    public static void main(String[] args) throws IOException {
      Canvas canvas = Canvas.of(1920, 1080);
      Function<String, Image> photos =
          color -> Image.load(Asset.bytes(Canvas.of(2000, 1000).toPng(box().background(color))));
      try (Stream<byte[]> frames =
          Tween.frames(
              3000,
              (interval, i) -> {
                Element frame =
                    column(
                        text("Frame " + i)
                            .fontSize(20 + i / 100.0)
                            .opacity(0.9)
                            .textShadow(0, 2, 4, "red"));
                return canvas.toPng(
                    i % 20 == 0
                        ? column(image(photos.apply("rgb(" + i / 20 + " 0 0)")).width(90))
                        : frame);
              })) {
        Iterator<byte[]> reader = frames.iterator();
        for (int i = 1; reader.hasNext(); i++) {
          reader.next();
          java.util.concurrent.locks.LockSupport.parkNanos(500_000);
          if (i % 1000 == 0) {
            String pages = Files.readString(Path.of("/proc/self/statm")).split(" ", -1)[1];
            System.out.println(Long.parseLong(pages) / 256);
          }
        }
      }
    }
  }

  /** Has each of many animations parsed by a thread that has ended by the time it is dropped. */
  static final class ShortThreads {
    /**
     * Skia keeps a logger, which is tied to its thread, for as long as it keeps a text that
     * changes.
     */
    private static final String CAPTION =
        """
        {"v": "5.7.0", "fr": 25, "ip": 0, "op": 50, "w": 100, "h": 100,
         "fonts": {"list": [{"fName": "A", "fFamily": "DejaVu Sans", "fStyle": "Regular"}]},
         "layers": [{"ty": 5, "ip": 0, "op": 50, "ks": {}, "t": {"a": [], "d": {"k": [
           {"t": 0, "s": {"f": "A", "s": 20, "lh": 24, "t": "Hi", "fc": [1, 0, 0]}},
           {"t": 9, "s": {"f": "A", "s": 20, "lh": 24, "t": "Ho", "fc": [1, 0, 0]}}]}}}]}
        """;

    private ShortThreads() {}

    public static void main(String[] args) throws InterruptedException {
      System.setProperty("io.effing.canvas.cacheMegabytes", "1");
      IntConsumer load =
          i ->
              System.out.println(
                  Lottie.load(Asset.bytes((CAPTION + " ".repeat(i)).getBytes(UTF_8))).duration());
      List<Thread> threads =
          IntStream.range(0, 50).mapToObj(i -> new Thread(() -> load.accept(i))).toList();
      threads.forEach(Thread::start);
      for (Thread thread : threads) {
        thread.join();
      }
      IntStream.range(50, 300).forEach(load);
    }
  }

  /** Prints the key of a text that Inter has no letters for. */
  static final class Key {
    private Key() {}

    public static void main(String[] args) {
      System.out.println(
          Canvas.of(9, 9)
              .frames(1, (interval, index) -> text("שלום"))
              .frame(0)
              .key()
              .orElseThrow());
    }
  }

  private Process start(Class<?> main, Map<String, String> environment, String... texts)
      throws IOException {
    List<String> command = new ArrayList<>();
    Collections.addAll(command, ProcessHandle.current().info().command().orElseThrow());
    Collections.addAll(
        command, "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:ActiveProcessorCount=2");
    Collections.addAll(
        command, "-Djava.awt.headless=true", "-Djava.io.tmpdir=" + folder, "-Duser.home=" + folder);
    Collections.addAll(command, "-cp", System.getProperty("java.class.path"), main.getName());
    Stream.of(texts).forEach(text -> command.add(URLEncoder.encode(text, UTF_8)));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static List<String> output(Process process) {
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    assertThat(process.onExit().join().exitValue()).isZero();
    return lines;
  }

  /** The loader stops at the first file of a name, so an empty one hides the real one. */
  private Map<String, String> without(String library) throws IOException {
    Files.createFile(folder.resolve(library));
    return Map.of("LD_LIBRARY_PATH", folder.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"libGL.so.1", "libEGL.so.1"})
  void drawsWithNoOpenGl(String library) throws IOException {
    assertThat(output(start(Ink.class, without(library), "Hello")))
        .containsExactly("" + Shot.of(200, 100, text("Hello").fontSize(40)).count(Shot.BLACK));
  }

  @Test
  void aMissingLibraryIsNamedEachTime() throws IOException {
    assertThat(output(start(Ink.class, without("libfontconfig.so.1"), "a", "b")))
        .hasSize(2)
        .containsOnly(
            "the canvas needs the system library libfontconfig.so.1; install the package fontconfig");
  }

  @Test
  void withNoSystemFontsTextIsNeverBlank() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("fonts.conf"),
            "<fontconfig><cachedir>" + folder + "</cachedir></fontconfig>");
    String svg = SvgTest.svg("<text y='16' font-size='16' font-family='Arial'>Hi</text>");

    assertThat(
            output(
                start(
                    Ink.class,
                    Map.of("FONTCONFIG_FILE", config.toString()),
                    "Hello",
                    "€",
                    "天",
                    "👍",
                    svg)))
        .map(line -> line.replaceAll("^[1-9]\\d+$", "ink").replaceAll(".*: |;.*", ""))
        .containsExactly("ink", "ink", "ink", "ink", "ink");
  }

  @Test
  void jvmsThatUnpackTheNativeCodeAtOnceAllStart() throws IOException {
    List<Process> all = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      all.add(start(Ink.class, Map.of(), "Hello"));
    }

    assertThat(all)
        .flatMap(BareMachineTest::output)
        .hasSize(3)
        .allMatch(ink -> ink.matches("[1-9]\\d+"));
  }

  @Test
  void residentMemoryLevelsOff() throws IOException {
    List<Integer> megabytes =
        output(start(Long1080p.class, Map.of())).stream().map(Integer::valueOf).toList();

    // Keeping the photos of the last 2,000 frames would take 1,000 MB, and the frames 16,000.
    assertThat(megabytes).hasSize(3);
    assertThat(megabytes.get(2)).as("%s", megabytes).isLessThan(megabytes.get(0) + 100);
  }

  @Test
  void aLottieOutlivesTheThreadThatLoadedIt() throws IOException {
    Map<String, String> spoilsFreedMemory = Map.of("MALLOC_PERTURB_", "165");

    assertThat(output(start(ShortThreads.class, spoilsFreedMemory)))
        .hasSize(300)
        .containsOnly("2.0");
  }

  @Test
  void aFramesKeyIsTheSameInEveryProcessUntilAFontOfTheSystemChanges() throws IOException {
    List<String> keys = new ArrayList<>();
    for (String font : List.of("Sans", "Sans", "SansCondensed")) {
      Path fonts = Files.createDirectory(folder.resolve("fonts" + keys.size()));
      Files.write(fonts.resolve("a.ttf"), Samples.read(Samples.dejavuFile(font)));
      Path config =
          Files.writeString(
              fonts.resolve("fonts.conf"),
              "<fontconfig><dir>"
                  + fonts
                  + "</dir><cachedir>"
                  + folder
                  + "</cachedir></fontconfig>");
      keys.addAll(output(start(Key.class, Map.of("FONTCONFIG_FILE", config.toString()))));
    }

    assertThat(keys.get(0)).isEqualTo(keys.get(1)).isNotEqualTo(keys.get(2));
  }
}
