package io.effing.media.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.Workspace;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of FFmpeg, which counts against the shared limit and dies with its workspace. */
public final class FfmpegProcess {

  private static final int KEPT_LOG_BYTES = 1 << 16;

  /**
   * Frames take megabytes each. With these, glibc takes their memory in huge pages and reuses it,
   * where it would fault every frame in anew. Other systems pass over them.
   */
  private static final String MALLOC_SETTINGS =
      Stream.of("hugetlb=1", "mmap_threshold=33554432", "trim_threshold=268435456", "arena_max=1")
          .map(setting -> "glibc.malloc." + setting)
          .collect(joining(":"));

  /** What decoders say of a healthy stream that they enter in the middle. */
  private static final Pattern AFTER_A_SEEK =
      Pattern.compile(
          "mmco: unref short failure|co located POCs unavailable|Missing reference picture|reference picture missing"
              + "|number of reference frames|illegal short term buffer|Could not find ref with POC|non-existing PPS"
              + "|PPS id out of range|decode_slice_header error|no frame!|Invalid frame dimensions 0x0|Last message repeated");

  private final List<String> command;
  private final FfmpegPool pool;
  private final Workspace workspace;
  private @Nullable Feed feed;
  private Drain drain = in -> in.transferTo(OutputStream.nullOutputStream());

  private @Nullable Consumer<String> logReader;

  /** Writes standard input. */
  public interface Feed {
    void write(OutputStream out) throws IOException;
  }

  /** Reads standard output to its end. */
  public interface Drain {
    void read(InputStream in) throws IOException;
  }

  /** The log is the end of standard error. */
  public record Exit(int code, String log) {
    public Exit check(String purpose) throws MediaException {
      if (code != 0) {
        throw new MediaException(
            "FFmpeg could not " + purpose + " (exit code " + code + "): " + lastLines());
      }
      return this;
    }

    /** Tells whether a decoder complained, other than of frames from before the place of a seek. */
    public boolean tellsOfDamage() {
      return log.lines().anyMatch(line -> !line.isBlank() && !AFTER_A_SEEK.matcher(line).find());
    }

    public String lastLines() {
      List<String> lines =
          log.lines()
              .map(line -> line.replaceAll(" @ (0x)?\\p{XDigit}+]", "]").strip())
              .map(line -> line.replaceFirst("not on whitelist .*", "not on whitelist"))
              .filter(line -> !line.isEmpty())
              .distinct()
              .toList();
      String last = String.join("\n  ", lines.subList(Math.max(0, lines.size() - 6), lines.size()));
      return last.isEmpty()
          ? "it gave no reason"
          : last.substring(Math.max(0, last.length() - 1500));
    }
  }

  FfmpegProcess(List<String> command, FfmpegPool pool, Workspace workspace) {
    this.pool = pool;
    this.workspace = workspace;
    this.command = command;
  }

  public FfmpegProcess feeding(Feed feed) {
    this.feed = feed;
    return this;
  }

  public FfmpegProcess reading(Drain drain) {
    this.drain = drain;
    return this;
  }

  /** Gives every line of the log, however long that is, to a reader once FFmpeg has ended. */
  public FfmpegProcess readingLog(Consumer<String> reader) {
    this.logReader = reader;
    return this;
  }

  public Exit run() throws IOException {
    Guard slot = pool.processes().acquire();
    try (slot) {
      Path log =
          workspace.folder().newFile(); // a file, unlike a pipe, never makes the process wait
      Process process = start(log);
      try {
        Guard guard = workspace.lifetime().guard(() -> kill(process));
        try (guard) {
          int code = communicate(process);
          if (logReader != null) {
            try (Stream<String> lines = Files.lines(log, ISO_8859_1)) {
              lines.forEach(logReader);
            }
          }
          return new Exit(code, tail(log));
        }
      } finally {
        kill(process);
        process.onExit().join();
        Files.deleteIfExists(log);
      }
    }
  }

  private Process start(Path log) throws MediaException {
    pool.log().log(System.Logger.Level.DEBUG, () -> String.join(" ", command));
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
      builder.environment().putIfAbsent("GLIBC_TUNABLES", MALLOC_SETTINGS);
      // The libraries of the bundled FFmpeg do not look beside themselves for their copy of this.
      File folder = new File(command.get(0)).getParentFile();
      if (folder != null && new File(folder, "libdrm.so.2").exists()) {
        builder
            .environment()
            .merge(
                "LD_LIBRARY_PATH",
                folder.getAbsolutePath(),
                (others, own) -> others.isEmpty() ? own : others + ":" + own);
      }
      return builder.start();
    } catch (IOException e) {
      throw new MediaException(
          "cannot run FFmpeg as "
              + command.get(0)
              + ": "
              + Wording.reason(Objects.requireNonNullElse(e.getCause(), e)),
          e);
    }
  }

  private int communicate(Process process) throws IOException {
    Future<Boolean> fed =
        feed == null ? CompletableFuture.completedFuture(true) : startFeed(feed, process);
    try (InputStream in = process.getInputStream()) {
      drain.read(in);
      int code = process.waitFor();
      if (code == 0) {
        Waits.await(fed);
      }
      return code;
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
  }

  private Future<Boolean> startFeed(Feed source, Process process) throws IOException {
    return workspace
        .lifetime()
        .start(
            () -> {
              try {
                source.write(new Stdin(process.getOutputStream()));
                // Not after a failure, or FFmpeg would finish the file as if it had had everything.
                process.getOutputStream().close();
              } catch (IOException e) {
                if (!(e instanceof PipeClosed) && process.isAlive()) {
                  throw e;
                }
              }
              return true;
            });
  }

  /** The program may be a script that started the real one. */
  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String tail(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - KEPT_LOG_BYTES));
      return new String(in.readNBytes(KEPT_LOG_BYTES), UTF_8);
    }
  }

  /** FFmpeg stopped reading. Its exit code and log tell why, which this would only hide. */
  private static final class PipeClosed extends IOException {
    private static final long serialVersionUID = 1;

    PipeClosed(IOException cause) {
      super(cause);
    }
  }

  private static final class Stdin extends FilterOutputStream {
    Stdin(OutputStream pipe) {
      super(pipe);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
        out.flush();
      } catch (IOException e) {
        throw new PipeClosed(e);
      }
    }
  }
}
