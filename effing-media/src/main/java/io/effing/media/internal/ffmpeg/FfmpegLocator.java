package io.effing.media.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds FFmpeg and learns its version, once. */
public final class FfmpegLocator {
  /** Builds from git have no release number, but always this. 8.44 came with FFmpeg 5.1. */
  private static final Pattern FILTER_LIBRARY = Pattern.compile("libavfilter +(\\d+)\\. *(\\d+)");

  private final @Nullable Path given;
  private final Map<String, String> environment;
  private final ReentrantLock lock = new ReentrantLock();
  private @Nullable Install found;

  /** The description is all that {@code -version} prints. */
  public record Install(
      String executable, String description, int filterLibrary, int filterRevision) {
    /** Tells whether it has libx264. */
    public boolean writesH264() {
      return description.contains("--enable-libx264");
    }

    /** Tells whether the filter setparams has the option, which came with FFmpeg 7.1. */
    public boolean setsChromaLocation() {
      return filterLibrary > 10 || (filterLibrary == 10 && filterRevision >= 4);
    }

    /** Tells whether it has the protocol {@code unix}, which Windows and cut-down builds lack. */
    public boolean readsUnixSockets() {
      return File.separatorChar == '/'
          && !description.matches("(?s).*--disable-(network|protocol|everything|all\\b).*");
    }

    /** Returns the option that reads a filter graph from a file, which FFmpeg 7 renamed. */
    String graphFileOption() {
      return filterLibrary >= 10 ? "-/filter_complex" : "-filter_complex_script";
    }
  }

  public FfmpegLocator(@Nullable Path given, Map<String, String> environment) {
    this.given = given;
    this.environment = environment;
  }

  Install find(Function<List<String>, FfmpegProcess> runner) throws IOException {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
    try {
      if (found == null) {
        found = choose(runner);
      }
      return found;
    } finally {
      lock.unlock();
    }
  }

  /** Returns the first that would be tried. */
  public String executable() throws IOException {
    Optional<String> first = named().or(() -> onPath().stream().findFirst());
    return first.isPresent() ? first.get() : BundledFfmpeg.unpack(environment).toString();
  }

  /**
   * One that nobody named is passed over if it is too old, or cannot write H.264 as Fedora's
   * cannot, and another can.
   */
  private Install choose(Function<List<String>, FfmpegProcess> runner) throws IOException {
    if (named().isPresent()) {
      return examine(runner, executable());
    }
    List<Task<String>> candidates = new ArrayList<>();
    onPath().forEach(file -> candidates.add(() -> file));
    candidates.add(() -> BundledFfmpeg.unpack(environment).toString());
    List<Install> lesser = new ArrayList<>();
    List<MediaException> faults = new ArrayList<>();
    for (Task<String> candidate : candidates) {
      try {
        Install install = examine(runner, candidate.run());
        if (install.writesH264()) {
          return install;
        }
        lesser.add(install);
      } catch (MediaException e) {
        faults.add(e);
      }
    }
    if (lesser.isEmpty()) {
      throw faults.get(0);
    }
    return lesser.get(0);
  }

  private Optional<String> named() {
    return Optional.ofNullable(given)
        .map(Path::toString)
        .or(() -> Optional.ofNullable(environment.get("FFMPEG")).filter(name -> !name.isBlank()));
  }

  private List<String> onPath() {
    return Stream.of(
            environment
                .getOrDefault("PATH", environment.getOrDefault("Path", ""))
                .split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new File(folder, BundledFfmpeg.EXECUTABLE))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getAbsolutePath)
        .toList();
  }

  private static Install examine(Function<List<String>, FfmpegProcess> runner, String executable)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    runner
        .apply(List.of(executable, "-version"))
        .reading(in -> in.transferTo(out))
        .run()
        .check("tell its version");
    String description = out.toString(UTF_8);
    Matcher library = FILTER_LIBRARY.matcher(description);
    if (!library.find()) {
      throw new MediaException(executable + " is not FFmpeg");
    }
    int major = Integer.parseInt(library.group(1));
    int minor = Integer.parseInt(library.group(2));
    if (major < 8 || (major == 8 && minor < 44)) {
      throw new MediaException(
          "FFmpeg must be 5.1 or newer, but "
              + executable
              + " is "
              + description.lines().findFirst().orElse("").replaceFirst(" Copyright.*", ""));
    }
    return new Install(executable, description, major, minor);
  }
}
