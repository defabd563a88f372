package io.effing.media.internal.ffmpeg;

import io.effing.media.internal.work.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs FFmpeg for one piece of work, with which its processes and their files end. */
public final class Ffmpeg {
  private final FfmpegPool pool;
  private final Workspace workspace;

  public Ffmpeg(FfmpegPool pool, Workspace workspace) {
    this.pool = pool;
    this.workspace = workspace;
  }

  /** Finds it, the first time that anyone in the pool asks. */
  public FfmpegLocator.Install install() throws IOException {
    return pool.locator().find(this::process);
  }

  /** Prepares a run with these arguments. It logs only errors, unless they say otherwise. */
  public FfmpegProcess prepare(Args args) throws IOException {
    return process(
        new Args(
                install().executable(),
                "-hide_banner",
                "-nostdin",
                "-nostats",
                "-v",
                "error",
                "-y",
                args)
            .toList());
  }

  /** Returns the arguments that run a graph and select {@code output}. */
  public Args graphArgs(FilterGraph graph, FilterGraph.Pad output) throws IOException {
    // A long graph would not fit on a command line.
    Path script = Files.writeString(workspace.folder().newFile(), graph.script());
    return new Args(
        graph.inputs(), install().graphFileOption(), script.toString(), "-map", output.label());
  }

  private FfmpegProcess process(List<String> command) {
    return new FfmpegProcess(command, pool, workspace);
  }
}
