package io.effing.bench;

import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Annie;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Ease;
import io.effing.effie.Effect;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.examples.PhotoZoom;
import io.effing.examples.TextTypewriter;
import io.effing.fn.Bounds;
import io.effing.fn.FnContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Compositions of the kinds that people make, from Debian's photos, served on loopback. */
final class Workloads implements AutoCloseable {
  static final String FFMPEG = System.getenv().getOrDefault("FFMPEG", "ffmpeg");
  static final Path FOLDER = Path.of("bench/target/media").toAbsolutePath();
  static final Bounds WIDE = new Bounds(1920, 1080);

  private static final Bounds TALL = new Bounds(1080, 1920);
  private static final List<String> PHOTOS =
      List.of("Storm", "Garden", "Wood", "LadyBird", "Aqua", "Dune", "YellowFlower");

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  private interface Maker {
    void write(Path file) throws IOException, InterruptedException;
  }

  Workloads() throws IOException {
    Files.createDirectories(FOLDER);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            Path file =
                FOLDER.resolve(
                    Path.of(exchange.getRequestURI().getPath()).getFileName().toString());
            exchange.getResponseHeaders().set("Cache-Control", "max-age=3600");
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
          }
        });
    server.start();
  }

  Effie named(String name) throws IOException, InterruptedException {
    return switch (name) {
      case "stills" -> stills(WIDE, 4, 4, -1);
      case "long" -> stills(WIDE, 40, 1, -1);
      case "footage" -> footage();
      case "slideshow" -> slideshow();
      default ->
          throw new IllegalArgumentException(
              "there is no workload " + name + "; there are stills, footage, slideshow and long");
    };
  }

  /** Photos that fade into each other, under captions that rise. One caption may be another. */
  Effie stills(Bounds size, int count, double seconds, int changed)
      throws IOException, InterruptedException {
    Effie.Builder effie = start(size).audio(music());
    for (int i = 0; i < count; i++) {
      int photo = i % PHOTOS.size();
      // The caption's timing differs from segment to segment, so that no piece repeats another.
      Motion rise =
          Motion.slide(Direction.UP)
              .withDistance(0.05 + 0.1 * i / count)
              .withStart(0.3)
              .withDuration(0.5)
              .withEasing(Ease.OUT);
      String background =
          media(
              "photo-" + photo + "-" + size.width() + ".jpg",
              file -> Files.write(file, photo(photo, size)));
      Segment segment =
          Segment.of(seconds, title(i == changed ? count : i, size).withMotion(rise))
              .withBackground(Background.image(background));
      effie.segment(i == 0 ? segment : segment.withTransition(Transition.fade(0.5)));
    }
    return effie.build();
  }

  /** Twelve seconds of a pan, under three captions. */
  private Effie footage() throws IOException, InterruptedException {
    String pan = "scale=2600:-2,loop=359:1,setpts=N/30/TB,crop=1920:1080:n*1.7:n,format=yuv420p";
    String clip =
        media(
            "pan.mp4",
            file ->
                Measurement.of(
                    Map.of(),
                    FFMPEG,
                    "-framerate",
                    30,
                    "-i",
                    photoFile(5),
                    "-vf",
                    pan,
                    "-preset",
                    "veryfast",
                    "-movflags",
                    "faststart",
                    file));
    Effie.Builder effie = start(WIDE).audio(music()).background(Background.video(clip));
    for (int i = 0; i < 3; i++) {
      effie.segment(Segment.of(4, title(i, WIDE)));
    }
    return effie.build();
  }

  /** Three zooming photos with typed captions, as ready-made annies. */
  private Effie slideshow() throws IOException, InterruptedException {
    Effie.Builder effie = start(TALL);
    for (int i = 0; i < 3; i++) {
      int slide = i;
      String zoom =
          media(
              "zoom-" + i + ".tar",
              file ->
                  Files.write(
                      file,
                      Annie.toBytes(
                          new PhotoZoom()
                              .run(
                                  new PhotoZoom.Props(photoFile(slide), 150, 0),
                                  FnContext.of(TALL)))));
      String typed =
          media(
              "typed-" + i + ".tar",
              file -> Files.write(file, Annie.toBytes(typed(slide, 120, TALL))));
      Segment segment = Segment.of(5, Layer.animation(zoom), Layer.animation(typed).withDelay(1));
      effie.segment(i == 0 ? segment : segment.withTransition(Transition.slide(Direction.LEFT, 1)));
    }
    return effie.build();
  }

  static byte[] photo(int number, Bounds size) throws IOException {
    return only(
        new PhotoZoom().run(new PhotoZoom.Props(photoFile(number), 1, 0), FnContext.of(size)));
  }

  static byte[] caption(int number, Bounds size) {
    return only(typed(number, 1, size));
  }

  private static Stream<byte[]> typed(int number, int frames, Bounds size) {
    int fontSize = Math.min(size.width(), size.height()) / 15;
    return new TextTypewriter()
        .run(
            new TextTypewriter.Props("This is picture " + (number + 1), fontSize, frames),
            FnContext.of(size));
  }

  private static byte[] only(Stream<byte[]> frames) {
    try (frames) {
      return frames.findFirst().orElseThrow();
    }
  }

  static String photoFile(int number) {
    return "/usr/share/backgrounds/mate/nature/" + PHOTOS.get(number % PHOTOS.size()) + ".jpg";
  }

  private static Effie.Builder start(Bounds size) {
    return Effie.builder(size.width(), size.height(), 30)
        .cover("https://example.invalid/cover.png");
  }

  Layer title(int number, Bounds size) throws IOException, InterruptedException {
    return Layer.image(
            media(
                "title-" + number + "-" + size.width() + ".png",
                file -> Files.write(file, caption(number, size))))
        .withEffects(Effect.fadeIn(0.3, 0.5));
  }

  private Audio music() throws IOException, InterruptedException {
    return Audio.of(
            media(
                "music.mp3",
                file ->
                    Measurement.of(
                        Map.of(), FFMPEG, "-f", "lavfi", "-i", "sine=220:4:d=240", "-ac", 2, file)))
        .withFadeOut(1);
  }

  private String media(String name, Maker maker) throws IOException, InterruptedException {
    if (!Files.exists(FOLDER.resolve(name))) {
      Path part = FOLDER.resolve("part-" + name);
      Files.deleteIfExists(part);
      maker.write(part);
      Files.move(part, FOLDER.resolve(name));
    }
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + name;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
