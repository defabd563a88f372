package io.effing.ffs;

import io.effing.media.internal.decode.DecodedSound;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.SoundDecoder;
import io.effing.media.internal.fetch.Fetcher;
import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.probe.NotMedia;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.probe.VideoProbe;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;

/**
 * The sources of one render. Each URL is fetched once, and identified once for each use it is put
 * to, in the background and in the order asked for.
 */
final class SourceLoader {
  private static final int AT_ONCE = 6;

  private final Job job;
  private final Lifetime.Workers workers;

  private final Map<List<String>, Future<?>> identified = new ConcurrentHashMap<>();
  private final Map<String, ImageSequence> given;

  private interface Identifier<T> {
    T identify(LocalSource source) throws IOException;
  }

  /** The given annies, by URL, are at hand already. */
  SourceLoader(Job job, Map<String, ImageSequence> given) throws IOException {
    this.job = job;
    this.workers = job.lifetime.workers(AT_ONCE);
    this.given = given;
  }

  Future<ImageSequence> image(SourceRef origin) {
    return get(origin, "image", job.imageReader()::image);
  }

  Future<ImageSequence> annie(SourceRef origin) {
    ImageSequence known = given.get(origin.url());
    return known != null
        ? CompletableFuture.completedFuture(known)
        : get(origin, "annie", job.imageReader()::annie);
  }

  Future<VideoFile> video(SourceRef origin) {
    return get(origin, "video", new VideoProbe(job.ffmpeg, job.config.pixels())::probe);
  }

  /** Decodes the sound between two times in the source. */
  Future<DecodedSound> sound(SourceRef origin, double from, double to) {
    return get(
        origin,
        "sound",
        source -> new SoundDecoder(job.ffmpeg, job.folder, job::warn).decode(source, from, to));
  }

  @SuppressWarnings("unchecked") // a use always has the same type
  private <T> Future<T> get(SourceRef origin, String use, Identifier<T> identifier) {
    return (Future<T>)
        identified.computeIfAbsent(
            List.of(use, origin.url()), key -> workers.start(() -> load(origin, identifier)));
  }

  private <T> T load(SourceRef origin, Identifier<T> identifier) throws IOException {

    try {
      Fetcher.Fetched fetched = job.fetch(origin.url());
      NotMedia.refuse(fetched.content());
      T media =
          identifier.identify(
              new LocalSource(origin, fetched.content(), job.cache.identify(fetched.content())));
      fetched.keep().run();
      return media;
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      job.ffmpeg.install(); // if FFmpeg itself is the trouble, the source is not to blame
      throw origin.fault(Wording.reason(e), e);
    }
  }
}
