package io.effing.bench;

import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.fn.Bounds;
import io.effing.media.Media;
import io.effing.media.internal.work.WorkFolder;
import io.effing.server.client.FfsClient;
import io.effing.server.client.RenderRequest;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Loads the render server, on loopback. */
final class JobsBenchmark {
  private static final int VARIANTS = 20;
  private static final int BAD_JOBS = 500;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private JobsBenchmark() {}

  /** A server in a process of its own, with an empty store, cache and temporary folder. */
  private record Server(Process process, String base, Path folder) implements AutoCloseable {
    static Server start(boolean isOurs, Map<String, String> variables)
        throws IOException, InterruptedException {
      Measurement.of(Map.of(), "./effing", "--help"); // which builds, if need be
      Path folder = Files.createTempDirectory("jobs");
      ProcessBuilder command =
          isOurs
              ? new ProcessBuilder(
                  "./effing",
                  "ffs",
                  "serve",
                  "--host",
                  "127.0.0.1",
                  "--port",
                  "0",
                  "--cache-dir",
                  folder + "/cache")
              : new ProcessBuilder("node", ".ci/peers/ffs-server.mjs");
      command
          .environment()
          .putAll(
              isOurs
                  ? Map.of(
                      "JAVA_OPTS",
                      "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")))
                  : Programs.PEER_AT_23);
      command
          .environment()
          .putAll(
              Map.of(
                  "FFS_ALLOW_PRIVATE_NETWORKS",
                  "true",
                  "FFS_TRANSIENT_STORE_LOCAL_DIR",
                  folder + "/store"));
      command.environment().putAll(variables);
      Path log = folder.resolve("log");
      Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      Matcher address = Pattern.compile("127\\.0\\.0\\.1:\\d+\n").matcher("");
      while (!address.reset(Files.readString(log)).find()) {
        if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
          throw new IOException(Files.readString(log));
        }
      }
      return new Server(process, "http://" + address.group().strip(), folder);
    }

    long count(String path) throws IOException {
      try (Stream<Path> files = Files.walk(folder.resolve(path))) {
        return files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)).count();
      }
    }

    long countInProc(String name) {
      return Objects.requireNonNull(new File("/proc/" + process.pid() + "/" + name).list()).length;
    }

    @Override
    public void close() {
      process.destroy();
      process.onExit().join();
      WorkFolder.delete(folder);
    }
  }

  /** Each has six photos with captions, fades and music, and one caption of its own. */
  static void variants() throws Exception {
    Bounds size = new Bounds(1280, 720);
    try (Workloads workloads = new Workloads()) {
      Effie template = workloads.stills(size, 6, 2.5, -1).toBuilder().cover("data:,").build();
      List<Effie> variants = new ArrayList<>();
      for (int i = 0; i < VARIANTS; i++) {
        List<Segment> segments = new ArrayList<>(template.segments());
        segments.set(2, segments.get(2).withLayers(List.of(workloads.title(100 + i, size))));
        variants.add(template.toBuilder().segments(segments).build());
      }
      Measurement ours = renderAll(variants, true);
      Measurement theirs = renderAll(variants, false);
      Main.print("ours, s", "@effing/ffs, s", "times faster", "ours, MB", "@effing/ffs, MB");
      Main.print(
          ours.seconds(),
          theirs.seconds(),
          theirs.seconds() / ours.seconds(),
          ours.megabytes(),
          theirs.megabytes());
    }
  }

  static void leftovers() throws Exception {
    try (Workloads workloads = new Workloads();
        Server server = Server.start(true, Map.of("FFS_TRANSIENT_STORE_TTL_MS", "20000"))) {
      FfsClient client = FfsClient.of(server.base());
      Effie good =
          workloads.stills(new Bounds(640, 360), 20, 2, -1).toBuilder().cover("data:,").build();
      Effie small = good.toBuilder().segments(good.segments().subList(0, 1)).build();
      Main.print(
          "moment",
          "child processes",
          "threads",
          "open files",
          "temporary files",
          "stored files",
          "resident, MB");
      client.render(RenderRequest.of(small), server.folder().resolve("first.mp4"));
      printOnceIdle("after one job", server);
      ExecutorService threads = Executors.newFixedThreadPool(8);
      try {
        for (Future<String> job :
            threads.invokeAll(
                IntStream.range(0, BAD_JOBS)
                    .<Callable<String>>mapToObj(i -> () -> mistreat(i, good, server))
                    .toList())) {
          job.get();
        }
      } finally {
        threads.shutdownNow();
      }
      printOnceIdle("after " + BAD_JOBS + " more", server);
      client.render(RenderRequest.of(small), server.folder().resolve("last.mp4"));
      System.out.println("It still renders: " + Media.probe(server.folder().resolve("last.mp4")));
    }
  }

  private static Measurement renderAll(List<Effie> variants, boolean isOurs) throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (Server server = Server.start(isOurs, Map.of())) {
      long began = System.nanoTime();
      List<Future<Path>> videos =
          IntStream.range(0, variants.size())
              .mapToObj(
                  i ->
                      threads.submit(
                          () -> {
                            Path file = server.folder().resolve(i + ".mp4");
                            FfsClient.of(server.base())
                                .render(RenderRequest.of(variants.get(i)), file);
                            return file;
                          }))
              .toList();
      threads.shutdown();
      double peak = 0;
      while (!threads.awaitTermination(250, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, Measurement.residentWithChildren(server.process()));
      }
      Measurement all = new Measurement((System.nanoTime() - began) / 1e9, peak);
      for (Future<Path> video : videos) {
        if (Math.abs(Media.probe(video.get()).duration() - variants.get(0).duration()) > 0.5) {
          throw new IOException("a video is not whole");
        }
      }
      return all;
    }
  }

  /**
   * Never starts a job, leaves its events, leaves its video, cancels it, or gives it a source that
   * is missing or is no picture.
   */
  private static String mistreat(int number, Effie good, Server server)
      throws IOException, InterruptedException {
    FfsClient client = FfsClient.of(server.base());
    Effie own =
        good.toBuilder()
            .size(640 - 2 * (number % 100), 360)
            .build(); // so that no cache makes it quick
    if (number % 5 == 3) {
      String id = client.submit(RenderRequest.of(own));
      Thread.sleep(number % 400);
      return client.cancel(id).state();
    }
    Effie effie =
        number % 5 < 4
            ? own
            : own.toBuilder()
                .segments(
                    List.of(
                        Segment.of(
                            1,
                            Layer.image(
                                server.base() + (number % 2 == 0 ? "/missing" : "/health")))))
                .build();
    String answer =
        HTTP.send(
                HttpRequest.newBuilder(URI.create(server.base() + "/render"))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(effie.toJson()))
                    .build(),
                HttpResponse.BodyHandlers.ofString())
            .body();
    String job = server.base() + "/render/" + answer.replaceFirst(".*?\"id\":\"([^\"]+).*", "$1");
    if (number % 5 == 1) {
      open(job + "/progress").close();
    } else if (number % 5 > 1) {
      try (InputStream events = open(job + "/progress")) {
        events.transferTo(OutputStream.nullOutputStream());
      }
      open(job + "/video").close();
    }
    return job;
  }

  private static InputStream open(String url) throws IOException, InterruptedException {
    return HTTP.send(
            HttpRequest.newBuilder(URI.create(url)).build(),
            HttpResponse.BodyHandlers.ofInputStream())
        .body();
  }

  /** By then, what was stored has expired and been swept, and idle connections have closed. */
  private static void printOnceIdle(String moment, Server server)
      throws IOException, InterruptedException {
    Thread.sleep(65_000);
    Main.print(
        moment,
        server.process().descendants().count(),
        server.countInProc("task"),
        server.countInProc("fd"),
        server.count("tmp"),
        server.count("store"),
        Measurement.residentWithChildren(server.process()));
  }
}
