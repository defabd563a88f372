package io.effing.ffs;

import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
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
    T identify(WorkFile content) throws IOException;
  }

  /** The given annies, by URL, are at hand already. */
  SourceLoader(Job job, Map<String, ImageSequence> given) throws IOException {
    this.job = job;
    this.workers = job.lifetime.workers(AT_ONCE);
    this.given = given;
  }

  Future<ImageSequence> image(SourceRef origin) {
    return get(origin, "image", content -> new ImageSequenceReader(job, origin).image(content));
  }

  Future<ImageSequence> annie(SourceRef origin) {
    ImageSequence known = given.get(origin.url());
    return known != null
        ? CompletableFuture.completedFuture(known)
        : get(origin, "annie", content -> new ImageSequenceReader(job, origin).annie(content));
  }

  Future<VideoFile> video(SourceRef origin) {
    return get(origin, "video", content -> VideoFile.probe(job, origin, content));
  }

  /** Decodes the sound between two times in the source. */
  Future<DecodedSound> sound(SourceRef origin, double from, double to) {
    return get(origin, "sound", content -> DecodedSound.decode(job, origin, content, from, to));
  }

  /** Says what a file is, when that explains why it is not the media that was expected. */
  static void checkNotText(WorkFile content) throws IOException {
    String start =
        content
            .start(512)
            .replaceFirst("^\u00ef\u00bb\u00bf", "")
            .stripLeading()
            .toLowerCase(Locale.ROOT);
    if (Files.size(content.file()) == 0) {
      throw new MediaException("it is empty");
    }
    if (start.matches("(?s)<[!?a-z].*")) {
      throw new MediaException(
          start.contains("<svg") && !start.contains("<html")
              ? "it is SVG, which must be drawn to a PNG first"
              : "it is an HTML or XML page");
    }
    if (start.matches("(?s)(#extm3u|ffconcat).*")) {
      throw new MediaException("it is a playlist; give the media file itself");
    }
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
      checkNotText(fetched.content());
      T media = identifier.identify(fetched.content());
      fetched.keep().run();
      return media;
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      job.config.ffmpeg().get(job); // if FFmpeg itself is the trouble, the source is not to blame
      throw origin.fault(Wording.reason(e), e);
    }
  }
}
