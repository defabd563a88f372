package io.effing.ffs.internal.render;

import io.effing.ffs.internal.plan.Planner;
import io.effing.ffs.internal.sound.Soundtrack;
import io.effing.media.internal.cache.Cache;
import io.effing.media.internal.decode.DecodedSound;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.ImageSequenceReader;
import io.effing.media.internal.decode.SoundDecoder;
import io.effing.media.internal.fetch.Fetcher;
import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.probe.NotMedia;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.probe.VideoProbe;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.Memo;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;

/**
 * The sources of one render. Each URL is fetched once, and read once for each use it is put to, in
 * the background and in the order asked for.
 */
final class SourceLoader implements Planner.Sources, Soundtrack.Sources {
  private static final int AT_ONCE = 6;

  private final Fetcher fetcher;
  private final Cache cache;
  private final Readers readers;
  private final Ffmpeg ffmpeg;
  private final Lifetime.Workers workers;
  private final Memo<String, Fetcher.Fetched> fetched = new Memo<>();
  private final Map<List<String>, Future<?>> loaded = new ConcurrentHashMap<>();

  record Readers(ImageSequenceReader images, VideoProbe videos, SoundDecoder sounds) {}

  private interface Reader<T> {
    T read(LocalSource source) throws IOException;
  }

  SourceLoader(Fetcher fetcher, Cache cache, Readers readers, Ffmpeg ffmpeg, Lifetime lifetime)
      throws IOException {
    this.fetcher = fetcher;
    this.cache = cache;
    this.readers = readers;
    this.ffmpeg = ffmpeg;
    workers = lifetime.workers(AT_ONCE);
  }

  @Override
  public Future<ImageSequence> image(SourceRef origin) {
    return get(origin, "image", readers.images()::image);
  }

  @Override
  public Future<ImageSequence> annie(SourceRef origin) {
    return get(origin, "annie", readers.images()::annie);
  }

  @Override
  public Future<VideoFile> video(SourceRef origin) {
    return get(origin, "video", readers.videos()::probe);
  }

  @Override
  public Future<DecodedSound> sound(SourceRef origin, double from, double to) {
    return get(origin, "sound", source -> readers.sounds().decode(source, from, to));
  }

  /** Reads an annie that is at hand, which its URL then stands for. */
  ImageSequence addAnnie(SourceRef origin, WorkFile content) throws IOException {
    ImageSequence annie =
        readers.images().annie(new LocalSource(origin, content, cache.identify(content)));
    loaded.put(List.of("annie", origin.url()), CompletableFuture.completedFuture(annie));
    return annie;
  }

  @SuppressWarnings("unchecked") // a use always has the same type
  private <T> Future<T> get(SourceRef origin, String use, Reader<T> reader) {
    return (Future<T>)
        loaded.computeIfAbsent(
            List.of(use, origin.url()), key -> workers.start(() -> load(origin, reader)));
  }

  private <T> T load(SourceRef origin, Reader<T> reader) throws IOException {
    try {
      Fetcher.Fetched file = fetched.get(origin.url(), () -> fetcher.fetch(origin.url()));
      NotMedia.refuse(file.content());
      T media =
          reader.read(new LocalSource(origin, file.content(), cache.identify(file.content())));
      file.keep().run();
      return media;
    } catch (IOException | UncheckedIOException e) {
      ffmpeg.install(); // if FFmpeg itself is the trouble, the source is not to blame
      throw origin.fault(Wording.reason(e), e);
    }
  }
}
