package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import io.effing.media.internal.cache.Cache;
import io.effing.media.internal.cache.CachingFetcher;
import io.effing.media.internal.cache.DiskCache;
import io.effing.media.internal.cache.SharedFiles;
import io.effing.media.internal.decode.FrameFileWriter;
import io.effing.media.internal.decode.ImageSequenceReader;
import io.effing.media.internal.fetch.Fetcher;
import io.effing.media.internal.fetch.SourceFetcher;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.work.AtomicFile;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Memo;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFolder;
import io.effing.media.internal.work.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;

/** One render's own lifetime, folder, cache and warnings. */
final class Job {
  final Config config;
  final Workspace workspace;
  final Lifetime lifetime;
  final WorkFolder folder;
  final Cache cache;
  final Ffmpeg ffmpeg;
  final FrameFileWriter frameFiles;
  private final Fetcher fetcher;
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Memo<Object, Object> done = new Memo<>();

  interface Work<T> {
    T run(Job job) throws IOException;
  }

  interface FileWork {
    RenderResult run(Job job, Path part) throws IOException;
  }

  Job(Config config, RenderOptions options, Workspace workspace) throws IOException {
    this.config = config;
    this.workspace = workspace;
    lifetime = workspace.lifetime();
    folder = workspace.folder();
    ffmpeg = new Ffmpeg(config.ffmpeg(), workspace);
    frameFiles = new FrameFileWriter(folder);
    SharedFiles shared = options.values.shared == null ? null : options.values.shared.files;
    DiskCache groups = shared == null ? null : shared.open(config.temporaryFolder());
    DiskCache disk = config.cache() == null ? groups : config.cache();
    cache = disk == null ? Cache.NONE : disk.open(folder, warnings::add);
    Fetcher own =
        new SourceFetcher(
            folder,
            config.sources(),
            new CachingFetcher(config.http(), config.addresses(), cache, workspace));
    fetcher = shared == null ? own : shared.sharing(config, own, workspace);
  }

  static <T> T run(Config config, RenderOptions options, Work<T> work) throws IOException {
    return open(config, options, job -> job.await(options, () -> work.run(job)));
  }

  static RenderResult write(Path file, Config config, RenderOptions options, FileWork work)
      throws IOException {
    return open(
        config,
        options,
        job -> {
          AtomicFile output = job.workspace.output(file);
          RenderResult result = job.await(options, () -> work.run(job, output.part()));
          output.commit();
          return result;
        });
  }

  private static <T> T open(Config config, RenderOptions options, Work<T> work) throws IOException {
    Duration limit = options.values.deadline;
    try (Workspace workspace =
        new Workspace(
            config.temporaryFolder(), limit == null ? Deadline.NONE : Deadline.after(limit))) {
      return work.run(new Job(config, options, workspace));
    } catch (MediaException e) {
      throw RenderException.of(e);
    }
  }

  private <T> T await(RenderOptions options, Task<T> main) throws IOException {
    Cancellation cancellation =
        Objects.requireNonNullElseGet(options.values.cancellation, Cancellation::new);
    Runnable onCancel = lifetime::cancel;
    cancellation.add(onCancel);
    try {
      return lifetime.run(main);
    } catch (TimeoutException e) {
      throw new MediaException(
          "the render passed its deadline of "
              + Wording.seconds(requireNonNull(options.values.deadline)),
          e);
    } finally {
      cancellation.remove(onCancel);
    }
  }

  @SuppressWarnings("unchecked") // a key always comes with the same type
  <T> T once(Object key, Task<T> task) throws IOException {
    return (T) done.get(key, task::run);
  }

  Fetcher.Fetched fetch(String url) throws IOException {
    return once(List.of("fetch", url), () -> fetcher.fetch(url));
  }

  ImageSequenceReader imageReader() {
    return new ImageSequenceReader(ffmpeg, folder, config.sources().limit(), config.pixels());
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
