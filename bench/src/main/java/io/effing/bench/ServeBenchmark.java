package io.effing.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.examples.PhotoZoom;
import io.effing.examples.TextTypewriter;
import io.effing.fn.Bounds;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Puts {@code effing serve} under load, on loopback. */
public final class ServeBenchmark {
  private static final Map<String, String> ENVIRONMENT =
      Map.of("SECRET_KEY", "benchmark", "BASE_URL", "https://example.com", "JAVA_OPTS", "-Xmx256m");
  private static final FnRuntime PATHS =
      FnRuntime.of(
          FnLoader.services(),
          FnUrlBuilder.signed(Serde.of("benchmark"), (kind, token) -> "/" + kind + "/" + token));
  private static final Bounds SIZE = new Bounds(1080, 1080);

  private ServeBenchmark() {}

  /** The same as in .ci/peers/serve.mjs. */
  public static final class Greeting implements EffieFn<Greeting.Props> {
    public record Props(String name) {}

    @Override
    public String id() {
      return "greeting";
    }

    @Override
    public Props previewProps() {
      return new Props("you");
    }

    @Override
    public Effie run(Props props, FnContext context) {
      String source =
          context.url(
              TextTypewriter.class, new TextTypewriter.Props("Hello, " + props.name(), 72, 60));
      return Effie.builder(context.bounds().width(), context.bounds().height(), 30)
          .cover("https://example.com/cover.jpg")
          .segment(Segment.of(3, Layer.animation(source)))
          .build();
    }
  }

  private record Server(Process process, int port) implements AutoCloseable {
    static Server start(String... command) throws IOException {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().putAll(ENVIRONMENT);
      Process process = builder.start();
      BufferedReader output = process.inputReader(UTF_8);
      String ready =
          output.lines().filter(line -> line.startsWith("Serving")).findFirst().orElseThrow();
      Thread relay = new Thread(() -> output.lines().forEach(System.err::println));
      relay.setDaemon(true);
      relay.start();
      return new Server(process, Integer.parseInt(ready.replaceFirst(".*:", "")));
    }

    static Server ours() throws IOException {
      return start(
          "./effing",
          "serve",
          "--media-dir=/usr/share/backgrounds",
          "--host=127.0.0.1",
          "--port=0",
          "--stall-timeout=600",
          "--classpath",
          Main.CLASSES);
    }

    /** Opens a download, and reads the start of its answer. */
    Socket download(String path) throws IOException {
      Socket socket = new Socket();
      socket.setReceiveBufferSize(16 << 10);
      socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(US_ASCII));
      String status = new String(socket.getInputStream().readNBytes(12), US_ASCII);
      if (!status.endsWith(" 200")) {
        throw new IOException("the server answered " + status);
      }
      return socket;
    }

    void report(String moment) throws IOException {
      String pid = Long.toString(process.pid());
      String heap = run("jcmd", pid, "GC.class_histogram");
      String status = Files.readString(Path.of("/proc", pid, "status"));
      try (Stream<Path> files = Files.list(Path.of("/proc", pid, "fd"))) {
        Main.print(
            moment,
            number(heap, "Total +\\d+ +(\\d+)") / 1e6,
            number(status, "VmRSS:\\s+(\\d+)") * 1024 / 1e6,
            (int) number(status, "Threads:\\s+(\\d+)"),
            files.count());
      }
    }

    @Override
    public void close() {
      process.toHandle().destroy();
      process.onExit().join();
    }
  }

  static void requests() throws IOException {
    String path = PATHS.url(Greeting.class, new Greeting.Props("world"), SIZE);
    try (Server ours = Server.ours();
        Server theirs = Server.start("node", ".ci/peers/serve.mjs")) {
      double[][] rates = new double[2][Measurement.RUNS];
      rate(ours, path, 30);
      rate(theirs, path, 30);
      for (int run = 0; run < Measurement.RUNS; run++) {
        rates[0][run] = rate(ours, path, 10);
        rates[1][run] = rate(theirs, path, 10);
      }
      double[] medians =
          Stream.of(rates)
              .mapToDouble(each -> DoubleStream.of(each).sorted().toArray()[each.length / 2])
              .toArray();
      Main.print("ours, requests/s", "@effing/fn, requests/s", "times as many");
      Main.print(medians[0], medians[1], medians[0] / medians[1]);
    }
  }

  /** Three rounds, each of 200 slow readers and then 1,000 downloads that are abandoned. */
  static void endurance() throws IOException, InterruptedException {
    String path =
        PATHS.url(
            PhotoZoom.class,
            new PhotoZoom.Props("/usr/share/backgrounds/mate/nature/Garden.jpg", 100_000, 0),
            SIZE);
    Main.print("after", "live heap, MB", "resident, MB", "threads", "open files");
    try (Server server = Server.ours()) {
      for (int round = 1; round <= 3; round++) {
        List<Socket> readers = new ArrayList<>();
        while (readers.size() < 200) {
          readers.add(server.download(path));
        }
        for (int second = 0; second < 30; second++) {
          for (Socket reader : readers) {
            reader.getInputStream().skipNBytes(8 << 10);
          }
          Thread.sleep(1000);
        }
        server.report("round " + round + ", with 200 slow readers");
        for (Socket reader : readers) {
          reader.close();
        }
        for (int i = 0; i < 1000; i++) {
          server.download(path).close();
        }
        Thread.sleep(12_000); // idle threads end after 10 s
        server.report("round " + round + ", 1,000 abandoned");
      }
    }
  }

  private static double rate(Server server, String path, int seconds) throws IOException {
    String report =
        run("wrk", "-t1", "-c32", "-d" + seconds + "s", "http://127.0.0.1:" + server.port() + path);
    if (report.contains("Non-2xx") || report.contains("Socket errors")) {
      throw new IOException(report);
    }
    return number(report, "Requests/sec: +([\\d.]+)");
  }

  private static String run(String... command) throws IOException {
    return new String(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }

  private static double number(String text, String pattern) throws IOException {
    Matcher found = Pattern.compile(pattern).matcher(text);
    if (!found.find()) {
      throw new IOException("no " + pattern + " in " + text);
    }
    return Double.parseDouble(found.group(1));
  }
}
