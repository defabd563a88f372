package io.effing.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** A standalone master and two workers of one core each, as processes on loopback. */
final class Cluster implements AutoCloseable {
  private static final Path HOME = Path.of(System.getProperty("spark.test.home"));
  private static final List<String> OPENS =
      Stream.of(
              "java.lang",
              "java.lang.invoke",
              "java.nio",
              "java.net",
              "java.util",
              "sun.nio.ch",
              "sun.util.calendar")
          .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
          .toList();

  final List<Process> workers = new ArrayList<>();
  private final List<Process> all = new ArrayList<>();
  private final Path folder;
  private final String url;

  Cluster(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(HOME.resolve("RELEASE"), "");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://127.0.0.1:" + port;
    start("master", "master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0);
    for (String name : List.of("worker1", "worker2")) {
      workers.add(
          start(
              name,
              "worker.Worker",
              "--host",
              "127.0.0.1",
              "--webui-port",
              0,
              "--cores",
              1,
              "--memory",
              "1g",
              "--work-dir",
              folder.resolve(name),
              url));
    }
  }

  /** Runs a class through spark-submit, with the line that the manual gives. */
  Process submit(Class<?> main, Object... args) throws IOException {
    String ffmpeg =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith("-gpl.jar"))
            .findAny()
            .orElseThrow();
    String job = jar(Path.of("target/test-classes"), folder.resolve("job.jar"));
    List<Object> line =
        new ArrayList<>(
            List.of("--master", url, "--class", main.getName(), "--executor-memory", "600m"));
    for (String setting :
        List.of(
            "ui.enabled=false",
            "driver.host=127.0.0.1",
            "cores.max=2",
            "scheduler.minRegisteredResourcesRatio=1",
            "scheduler.maxRegisteredResourcesWaitingTime=120s",
            "sql.warehouse.dir=" + folder,
            "local.dir=" + folder)) {
      Collections.addAll(line, "--conf", "spark." + setting);
    }
    Collections.addAll(line, "--jars", System.getProperty("spark.test.jar") + "," + ffmpeg, job);
    Collections.addAll(line, args);
    return start("driver", "SparkSubmit", line.toArray());
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"), ISO_8859_1);
  }

  /** As when its machine is lost: the worker, its executor and its FFmpeg all end at once. */
  static void kill(Process process) {
    List<ProcessHandle> tree = process.descendants().toList();
    process.destroyForcibly();
    tree.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    all.forEach(Cluster::kill);
  }

  private Process start(String name, String main, Object... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Xmx700m",
                "-XX:TieredStopAtLevel=1"));
    command.addAll(OPENS);
    Collections.addAll(
        command,
        "-Dspark.master.rest.enabled=false",
        "-cp",
        HOME + "/jars/*",
        "org.apache.spark.deploy." + main);
    Stream.of(args).forEach(arg -> command.add(arg.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_DIRS",
                folder.toString()));
    Process process = builder.start();
    all.add(0, process);
    return process;
  }

  private static String jar(Path classes, Path jar) throws IOException {
    try (JarOutputStream out =
            new JarOutputStream(Files.newOutputStream(jar), new java.util.jar.Manifest());
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString()));
        Files.copy(file, out);
      }
    }
    return jar.toString();
  }
}
