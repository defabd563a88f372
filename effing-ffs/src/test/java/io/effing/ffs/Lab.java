package io.effing.ffs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.effing.annie.Annie;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.media.internal.ffmpeg.FfmpegLocator;
import io.effing.media.internal.work.WorkFolder;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Makes media with real FFmpeg, renders, and decodes the result. Its folder lasts for one test. */
public final class Lab implements BeforeEachCallback, AfterEachCallback {
  public static final int RED = 0xff0000;
  public static final int GREEN = 0x00ff00;
  public static final int BLUE = 0x0000ff;
  public static final int WHITE = 0xffffff;
  public static final int BLACK = 0x000000;
  public static final int SOLID = 0xff000000;

  /** Nearly lossless, so that a test of the drawing is not a test of the encoder. */
  public static final RenderOptions FINE =
      RenderOptions.defaults().withCrf(1).withPreset("veryfast");

  private final AtomicInteger names = new AtomicInteger();
  private Path folder;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    folder = Files.createTempDirectory("lab 100% 'é', [a]; ");
    Files.createDirectory(work());
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    try {
      assertThat(work()).as("what renders left behind").isEmptyDirectory();
    } finally {
      WorkFolder.delete(folder);
    }
  }

  public static String ffmpegPath() throws IOException {
    return new FfmpegLocator(null, System.getenv()).executable();
  }

  public static Effie.Builder effie(int width, int height, double fps) {
    return Effie.builder(width, height, fps).cover("https://example.invalid/never-fetched.png");
  }

  public static String url(Path file) {
    return file.toUri().toString();
  }

  public Path work() {
    return folder.resolve("work");
  }

  public Path file(String name) {
    return folder.resolve(names.incrementAndGet() + name);
  }

  public Renderer.Builder renderer() {
    return Renderer.builder().allowLocalFiles(true).temporaryFolder(work());
  }

  public Path renderFile(Effie.Builder effie, RenderOptions options) throws IOException {
    Path file = file(".mp4");
    renderer().build().render(effie.build(EffieOption.ALLOW_LOCAL_FILES), file, options);
    return file;
  }

  public List<Frame> render(Effie.Builder effie) throws IOException {
    return frames(renderFile(effie, FINE));
  }

  public List<String> warnings(Effie.Builder effie) throws IOException {
    return renderer()
        .build()
        .render(effie.build(EffieOption.ALLOW_LOCAL_FILES), file(".mp4"), FINE)
        .warnings();
  }

  /**
   * Returns a video of 32x32 whose brightness is 8 levels more in each frame, and starts again
   * after 30.
   */
  public String counting(double fps, double seconds) throws IOException {
    return url(
        make(
            ".mp4",
            "color=s=32x32:r="
                + fps
                + ":d="
                + seconds
                + ",geq=lum='16+mod(N,30)*8*219/255':cb=128:cr=128",
            "-qp 0 -g 12 -pix_fmt yuv420p"));
  }

  public RenderException failure(Effie.Builder effie) {
    return catchThrowableOfType(RenderException.class, () -> renderFile(effie, FINE));
  }

  public String store(byte[] bytes) throws IOException {
    return url(Files.write(file(".bin"), bytes));
  }

  public String annie(Stream<byte[]> frames) throws IOException {
    return store(Annie.toBytes(frames));
  }

  /** Runs FFmpeg, and returns its standard output. Text is split at spaces; paths are not. */
  public byte[] ffmpeg(Object... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(ffmpegPath(), "-v", "error", "-nostdin", "-y"));
    for (Object arg : args) {
      command.addAll(
          arg instanceof Path ? List.of("file:" + arg) : List.of(arg.toString().split(" ")));
    }
    Path log = file(".log");
    Process process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    byte[] out = process.getInputStream().readAllBytes();
    assertThat(process.onExit().join().exitValue()).as(Files.readString(log)).isZero();
    assertThat(log).as("errors of %s", command).isEmptyFile();
    return out;
  }

  /** Makes a file from a lavfi graph. */
  public Path make(String extension, String graph, String options) throws IOException {
    Path file = file(extension);
    ffmpeg("-f lavfi -i " + graph + (options.isEmpty() ? "" : " " + options), file);
    return file;
  }

  /** Decodes every frame once, by the file's own colour tags. */
  public List<Frame> frames(Path video) throws IOException {
    byte[] raw =
        ffmpeg(
            "-i",
            video,
            "-an -vf scale=flags=accurate_rnd+full_chroma_int+neighbor,format=rgb24 -fps_mode passthrough -c:v ppm -f image2pipe -");
    List<Frame> frames = new ArrayList<>();
    for (int at = 0; at < raw.length; ) {
      Matcher header =
          Pattern.compile("P6\n(\\d+) (\\d+)\n255\n").matcher(new String(raw, at, 20, ISO_8859_1));
      assertThat(header.lookingAt()).isTrue();
      Frame frame =
          new Frame(
              Integer.parseInt(header.group(1)),
              Integer.parseInt(header.group(2)),
              raw,
              at + header.end());
      frames.add(frame);
      at += header.end() + 3 * frame.width * frame.height;
    }
    return frames;
  }

  public Sound sound(Path video) throws IOException {
    FloatBuffer samples =
        ByteBuffer.wrap(
                ffmpeg(
                    "-copyts -i",
                    video,
                    "-vn -af aresample=48000:async=1:min_hard_comp=0.001:first_pts=0 -ac 2 -f f32be -"))
            .asFloatBuffer();
    return new Sound(samples);
  }

  /** Returns the time at which each frame shows, in order. */
  public List<Double> times(Path video) throws IOException {
    List<String> lines =
        new String(ffmpeg("-copyts -i", video, "-map 0:v -c copy -f framecrc -"), UTF_8)
            .lines()
            .toList();
    String[] tick =
        lines.stream()
            .filter(line -> line.startsWith("#tb"))
            .findFirst()
            .orElseThrow()
            .split("[ /]", -1);
    return lines.stream()
        .filter(line -> line.startsWith("0,"))
        .map(
            line ->
                Double.parseDouble(line.split(",", -1)[2])
                    * Double.parseDouble(tick[2])
                    / Double.parseDouble(tick[3]))
        .sorted()
        .toList();
  }

  public static BufferedImage image(int type, int width, int height, IntBinaryOperator argbAt) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, argbAt.applyAsInt(i % width, i / width));
    }
    return image;
  }

  public static byte[] encode(String format, BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    assertThatCode(() -> assertThat(ImageIO.write(image, format, bytes)).isTrue())
        .doesNotThrowAnyException();
    return bytes.toByteArray();
  }

  public static byte[] png(int width, int height, IntBinaryOperator argbAt) {
    return encode("png", image(BufferedImage.TYPE_INT_ARGB, width, height, argbAt));
  }

  public static byte[] jpeg(int width, int height, IntBinaryOperator rgbAt) {
    return encode("jpeg", image(BufferedImage.TYPE_INT_RGB, width, height, rgbAt));
  }

  /** Red, green, blue and white quarters, in reading order. */
  public static IntBinaryOperator quarters(int width, int height) {
    return (x, y) ->
        SOLID | (y < height / 2 ? (x < width / 2 ? RED : GREEN) : (x < width / 2 ? BLUE : WHITE));
  }

  public static int grey(int level) {
    return new Color(level, level, level).getRGB() & WHITE;
  }
}
