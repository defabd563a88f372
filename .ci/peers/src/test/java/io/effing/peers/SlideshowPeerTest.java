package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.effing.examples.Slideshow;
import io.effing.ffs.Frame;
import io.effing.ffs.Lab;
import io.effing.fn.Bounds;
import io.effing.fn.FnHandler;
import io.effing.fn.FnHttpHandler;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The example slideshow, on real photos. */
class SlideshowPeerTest {
  private static final Path PHOTOS = Path.of("/usr/share/backgrounds/mate/nature");

  private static final Slideshow.Props PROPS =
      new Slideshow.Props(
          Stream.of("Garden", "LadyBird", "Dune")
              .map(name -> new Slideshow.Slide(name, Lab.url(PHOTOS.resolve(name + ".jpg")), 2))
              .toList());

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void upstreamRendersOurServedFunctionsAsTheLauncherDoesWithNoFfmpegInstalled()
      throws IOException {
    List<Frame> theirs = lab.frames(renderedByUpstream());
    List<Frame> ours = lab.frames(renderedByLauncher());

    assertThat(ours).hasSize(144);
    assertThat(theirs).hasSizeBetween(142, 144);
    // Not the last frames of a segment, which upstream loses.
    for (int i : List.of(0, 20, 40, 50, 70, 80, 110, 135)) {
      assertThat(ours.get(i).distance(theirs.get(i))).as("frame %d", i).isLessThan(5);
    }
    assertThat(ours.get(20).distance(ours.get(120))).as("the photos differ").isGreaterThan(30);
  }

  private Path renderedByUpstream() throws IOException {
    ExecutorService threads = Executors.newCachedThreadPool();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    Serde serde = Serde.of("secret");
    FnRuntime runtime =
        FnRuntime.of(
                FnLoader.services(),
                FnUrlBuilder.signed(serde, "http://127.0.0.1:" + server.getAddress().getPort()))
            .withLocalFiles(PHOTOS);
    server.createContext("/", new FnHttpHandler(FnHandler.of(runtime, serde)));
    server.setExecutor(threads);
    server.start();
    try {
      Path video = lab.file(".mp4");
      Peers.render(runtime.url(Slideshow.class, PROPS, new Bounds(360, 240)), video);
      return video;
    } finally {
      server.stop(0);
      threads.shutdownNow();
    }
  }

  private Path renderedByLauncher() throws IOException {
    Path video = lab.file(".mp4");
    Path cache = lab.file("cache");
    ProcessBuilder launcher =
        new ProcessBuilder(
            "../../effing",
            "render",
            "effie",
            "slideshow",
            "-o",
            video.toString(),
            "--width",
            "360",
            "--height",
            "240",
            "--crf",
            "1",
            "--props",
            Peers.JSON.writeValueAsString(PROPS));
    launcher.environment().remove("FFMPEG");
    launcher
        .environment()
        .putAll(Map.of("PATH", pathWithoutFfmpeg().toString(), "XDG_CACHE_HOME", cache.toString()));
    Peers.run(launcher, new byte[0]);
    assertThat(cache.resolve("effing")).isDirectoryContaining("glob:**/ffmpeg-*");
    return video;
  }

  /** Returns a folder with links to all other programs. */
  private Path pathWithoutFfmpeg() throws IOException {
    Path bin = Files.createDirectory(lab.file("bin"));
    Set<String> taken = new HashSet<>(Set.of("ffmpeg", "ffprobe"));
    for (String folder : System.getenv("PATH").split(":", -1)) {
      for (File program : Objects.requireNonNullElse(new File(folder).listFiles(), new File[0])) {
        if (taken.add(program.getName())) {
          Files.createSymbolicLink(
              bin.resolve(program.getName()), program.toPath().toAbsolutePath());
        }
      }
    }
    return bin;
  }
}
