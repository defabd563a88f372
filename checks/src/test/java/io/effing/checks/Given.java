package io.effing.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Annie;
import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Image;
import io.effing.effie.Effie;
import io.effing.effie.Segment;
import io.effing.examples.PhotoZoom;
import io.effing.ffs.Renderer;
import io.effing.fn.Bounds;
import io.effing.fn.FnContext;
import io.effing.server.FfsHttpHandler;
import io.effing.server.FfsServer;
import io.effing.server.store.Store;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** What the snippets take for granted. Each becomes the body of {@link #run} in a subclass. */
public abstract class Given {
  private static final byte[] PHOTO =
      new PhotoZoom()
          .run(new PhotoZoom.Props(null, 1, 0), FnContext.of(new Bounds(1200, 630)))
          .toList()
          .get(0);

  protected final Image photo = Image.load(Asset.bytes(PHOTO));
  protected final String secret = "a secret";
  protected final String titleUrl = "https://example.com/title.tar";
  protected final String photoUrl = "https://example.com/photo.jpg";
  protected final String logoUrl = "https://example.com/logo.png";
  protected final String musicUrl = "https://example.com/music.mp3";
  protected final String talkUrl = "https://example.com/talk.mp4";
  protected final String guestUrl = "https://example.com/guest.mp4";
  protected final URI footage = Path.of("footage.mp4").toUri();
  protected final URI voice = footage;
  protected final URI music = footage;
  protected final String pathBelowFn = "/annie/not-signed";
  protected final Effie effie =
      Effie.builder(64, 64, 30).cover("data:,").segment(Segment.of(2)).build();
  protected final OutputStream out = new ByteArrayOutputStream();
  protected final InputStream in = Annie.stream(frames());
  protected final Path path = Files.write(Path.of("a.tar"), Annie.toBytes(frames()));
  protected final Executor pool = java.util.concurrent.ForkJoinPool.commonPool();
  protected final HttpServer server = HttpServer.create();
  protected final ServletContext servletContext =
      stub(ServletContext.class, stub(ServletRegistration.Dynamic.class, Set.of()));

  protected Given() throws IOException {
    try (InputStream strokes = PhotoZoom.class.getResourceAsStream("strokes.json")) {
      Files.write(Path.of("strokes.json"), strokes.readAllBytes());
    }
    System.setProperty("effing.snapshots", "update");
    Files.writeString(Path.of("customers.csv"), "id,name\n1,Sam\n");
    Files.writeString(Path.of("talk.srt"), "1\n00:00:00,500 --> 00:00:02,000\nHello there\n");
    if (!Files.exists(Path.of(footage))) {
      Renderer.create().render(effie, Path.of(footage));
    }
  }

  protected abstract void run() throws Exception;

  /** Starts a render server, which lasts as long as the JVM. */
  protected String ffsUrl() throws IOException {
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        new FfsHttpHandler(
            FfsServer.builder()
                .apiKey(secret)
                .store(Store.folder(Path.of("store")))
                .renderer(renderer -> renderer.cache(Path.of("cache")))
                .build()));
    server.start();
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  protected static Stream<byte[]> frames() {
    return Stream.of(draw(0), draw(1));
  }

  protected static byte[] draw(double opacity) {
    return Canvas.of(8, 8).toPng(Element.box().background("red").opacity(opacity));
  }

  protected static void show(int index, String contentType, byte[] data) {
    assertThat(contentType).isEqualTo("image/png");
  }

  protected static OutputStream startResponse(int status, Map<String, String> headers) {
    return OutputStream.nullOutputStream();
  }

  /** Draws the picture that stands below a snippet, into target/run. */
  protected static void picture(String name, Element element) throws IOException {
    Files.write(Path.of(name + ".jpg"), Canvas.of(1200, 630).toJpeg(element, 85));
  }

  private static <T> T stub(Class<T> type, Object answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> answer));
  }
}
