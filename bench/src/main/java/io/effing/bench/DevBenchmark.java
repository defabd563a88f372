package io.effing.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.annie.Annie;
import io.effing.annie.AnnieFrame;
import io.effing.examples.Slideshow;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The preview, asked as its page asks: from a save to a picture, and from a click to a frame. */
final class DevBenchmark implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int RELOADS = 100;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process dev;
  private final String base;

  private DevBenchmark(String... flags) throws IOException {
    ProcessBuilder command = new ProcessBuilder("./effing", "dev", "--port=0", "--no-cache");
    command.command().addAll(List.of(flags));
    command.environment().put("JAVA_OPTS", "-XX:+StartAttachListener");
    dev = command.redirectErrorStream(true).start();
    base =
        dev.inputReader(UTF_8)
            .lines()
            .filter(line -> line.startsWith("Previewing at "))
            .findFirst()
            .orElseThrow()
            .replaceFirst(".* ", "");
  }

  static void report() throws IOException, InterruptedException {
    saves();
    cursor();
  }

  private static void saves() throws IOException, InterruptedException {
    Path project = Files.createTempDirectory(Files.createDirectories(Workloads.FOLDER), "project-");
    Programs.effing("new", project);
    Rounds rounds = new Rounds();
    try (DevBenchmark preview = new DevBenchmark("--project=" + project)) {
      preview.get("/preview/image/card.bytes");
      Main.print("after reloads", "live heap, MB", "classes", "resident, MB");
      for (int i = 1; i <= RELOADS; i++) {
        String kind = i % 2 == 0 ? "video" : "image";
        long began = System.nanoTime();
        edit(project, i);
        if (kind.equals("image")) {
          preview.get("/preview/image/card.bytes");
        } else {
          preview.get("/preview/effie/promo.json"); // which waits for the compiler
          preview.frames(preview.open("promo", Map.of("name", "you"), 1080), 30, 31, 1);
        }
        rounds.add(i == 1 ? "first" : kind, since(began));
        if (i == 25 || i == RELOADS / 2 || i == RELOADS) {
          preview.printMemory(i);
        }
      }
    }
    for (int run = 0; run < Measurement.RUNS; run++) {
      edit(project, run);
      rounds.add(
          "mvn compile", Measurement.of(Map.of(), "mvn", "-q", "-o", "-f", project, "compile"));
    }
    print(rounds, "mvn compile", "first", "image", "video");
  }

  private static void cursor() throws IOException, InterruptedException {
    Slideshow.Props props =
        new Slideshow.Props(
            IntStream.range(0, 3)
                .mapToObj(i -> new Slideshow.Slide("A picture", Workloads.photoFile(i), 3))
                .toList());
    Rounds rounds = new Rounds();
    try (DevBenchmark preview = new DevBenchmark()) {
      String url = preview.open("slideshow", props, 1920);
      for (int frame = 5; frame < 225; frame += 15) {
        rounds.add("a frame at the cursor", preview.frames(url, frame, frame + 1, 1));
      }
      for (int frame = 5; frame < 225; frame += 15) {
        rounds.add("the first 0.2 s of playing", preview.frames(url, frame, 234, 6));
      }
      rounds.add("all 7.8 s of it", preview.frames(url, 0, 234, 234));
    }
    rounds.add(
        "a whole render",
        Programs.effing(
            "render",
            "effie",
            "slideshow",
            "--height=1920",
            "--no-cache",
            "--props=" + JSON.writeValueAsString(props),
            "-o",
            Workloads.FOLDER.resolve("ours.mp4")));
    print(
        rounds,
        "a whole render",
        "a frame at the cursor",
        "the first 0.2 s of playing",
        "all 7.8 s of it");
  }

  private static void print(Rounds rounds, String... names) {
    Main.print("", "s", "of " + names[0]);
    for (String name : names) {
      Main.print(name, rounds.summary(name).seconds(), rounds.ratio(name, names[0]));
    }
  }

  private static void edit(Path project, int angle) throws IOException {
    Path card = project.resolve("src/main/java/videos/Card.java");
    Files.writeString(
        card, Files.readString(card).replaceFirst("linear\\(\\d+", "linear(" + angle));
  }

  private static Measurement since(long began) {
    return new Measurement((System.nanoTime() - began) / 1e9, 0);
  }

  private String open(String id, Object props, int height)
      throws IOException, InterruptedException {
    String url =
        JSON.readTree(
                post(
                    "url",
                    Map.of(
                        "kind", "effie", "id", id, "props", props, "width", 1080, "height",
                        height)))
            .get("url")
            .asText();
    JSON.readTree(post("timeline", Map.of("url", url)));
    return url;
  }

  /** Times how long the first of some frames take, and then leaves. */
  private Measurement frames(String url, int from, int to, int first)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    try (InputStream in = post("frames", Map.of("url", url, "from", from, "to", to))) {
      Iterator<AnnieFrame> frames = Annie.read(in).iterator();
      for (int i = 0; i < first; i++) {
        frames.next();
      }
      return since(began);
    }
  }

  private void printMemory(int reloads) throws IOException {
    String histogram = jcmd("GC.class_histogram").strip();
    Main.print(
        reloads,
        Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6,
        jcmd("VM.class_hierarchy").lines().count(),
        Measurement.residentWithChildren(dev));
  }

  private String jcmd(String command) throws IOException {
    return new String(
        new ProcessBuilder("jcmd", String.valueOf(dev.pid()), command)
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }

  private void get(String path) throws IOException, InterruptedException {
    try (InputStream in = send(HttpRequest.newBuilder(URI.create(base + path)))) {
      in.readAllBytes();
    }
  }

  private InputStream post(String route, Object body) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(base + "/api/" + route))
            .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
  }

  private InputStream send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<InputStream> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    if (response.statusCode() != 200
        || response.headers().firstValue("Effing-Build-Error").isPresent()) {
      throw new IOException(
          response
              + " "
              + response.headers()
              + ": "
              + new String(response.body().readAllBytes(), UTF_8));
    }
    return response.body();
  }

  @Override
  public void close() {
    dev.destroy();
    dev.onExit().join();
  }
}
