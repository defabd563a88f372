package io.effing.cli;

import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Annie;
import io.effing.annie.Pixels;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Effect;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Renders two tiny videos the way users do, so that the launcher can have the JVM archive the
 * classes that this loads. The sources of one come from a server of its own on loopback.
 */
final class WarmUp {
  private WarmUp() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    byte[] png = Pixels.argb(new int[16 * 16], 16, 16).toPng();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    serve(server, "/image", png);
    serve(server, "/annie", Annie.toBytes(Stream.of(png, png)));
    server.start();
    String base = "http://localhost:" + server.getAddress().getPort();
    Segment segment =
        Segment.of(
                1,
                Layer.image(base + "/image").withEffects(Effect.fadeIn(0, 1)),
                Layer.animation(base + "/annie").withMotion(Motion.slide(Direction.UP)))
            .withBackground(Background.image(base + "/image"));
    Effie effie =
        Effie.builder(16, 16, 10)
            .cover(base)
            .segment(segment)
            .segment(segment.withTransition(Transition.fade(0.5)))
            .build();
    Path folder = Files.createTempDirectory("effing-warm-up-");
    String json = Files.writeString(folder.resolve("effie.json"), effie.toJson()).toString();

    int code =
        Main.commandLine(Map.of())
            .execute(
                "ffs",
                "render",
                json,
                folder.resolve("out.mp4").toString(),
                "--cache-dir",
                folder.toString());
    // The same with functions that draw, which are the launcher's examples.
    Path photo =
        Files.write(folder.resolve("photo.jpg"), Pixels.argb(new int[16 * 16], 16, 16).toJpeg(90));
    Map<String, Object> slide = Map.of("text", "Warm", "duration", 0.3);
    String props =
        Exchanges.JSON.writeValueAsString(
            Map.of(
                "slides", List.of(slide, Map.of("imageUrl", photo.toString(), "duration", 0.3))));
    code |=
        Main.commandLine(Map.of())
            .execute(
                "render",
                "effie",
                "slideshow",
                "--width=64",
                "--height=64",
                "--props=" + props,
                "--output=" + folder.resolve("out.mp4"),
                "--cache-dir=" + folder);

    WorkFolder.delete(folder);
    System.exit(code);
  }

  private static void serve(HttpServer server, String path, byte[] body) {
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
  }
}
