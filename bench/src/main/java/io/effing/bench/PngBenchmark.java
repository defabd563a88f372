package io.effing.bench;

import io.effing.annie.Pixels;
import io.effing.fn.Bounds;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Encodes a 1080x1920 frame, beside the JDK's encoder. */
@State(Scope.Thread)
public class PngBenchmark {
  private static final Bounds SIZE = new Bounds(1080, 1920);

  @Param({"caption", "photo"})
  public String picture = "";

  private final BufferedImage image =
      new BufferedImage(SIZE.width(), SIZE.height(), BufferedImage.TYPE_INT_ARGB);

  @Setup
  public void draw() throws IOException {
    byte[] encoded =
        picture.equals("caption") ? Workloads.caption(0, SIZE) : Workloads.photo(0, SIZE);
    image.createGraphics().drawImage(ImageIO.read(new ByteArrayInputStream(encoded)), 0, 0, null);
    ImageIO.setUseCache(false);
  }

  @Benchmark
  public byte[] ours() {
    return Pixels.argb(
            ((DataBufferInt) image.getRaster().getDataBuffer()).getData(),
            SIZE.width(),
            SIZE.height())
        .toPng();
  }

  @Benchmark
  public byte[] imageIo() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  static void report() throws Exception {
    Main.print("frame", "ours, ms", "ImageIO, ms", "times faster", "times the size");
    for (String picture : List.of("caption", "photo")) {
      double ours = Jmh.perSecond(PngBenchmark.class, "ours", "picture", picture);
      double theirs = Jmh.perSecond(PngBenchmark.class, "imageIo", "picture", picture);
      PngBenchmark once = new PngBenchmark();
      once.picture = picture;
      once.draw();
      Main.print(
          picture,
          1000 / ours,
          1000 / theirs,
          ours / theirs,
          (double) once.ours().length / once.imageIo().length);
    }
  }
}
