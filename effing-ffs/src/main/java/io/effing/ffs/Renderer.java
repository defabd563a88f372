package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Frames;
import io.effing.effie.Effie;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.render.RenderEngine;
import io.effing.ffs.internal.render.RendererSetup;
import io.effing.media.internal.cache.DiskCache;
import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.HttpSettings;
import io.effing.media.internal.fetch.SourceFetcher;
import io.effing.media.internal.fetch.TimeLimit;
import io.effing.media.internal.fetch.Transport;
import io.effing.media.internal.ffmpeg.FfmpegLocator;
import io.effing.media.internal.ffmpeg.FfmpegPool;
import io.effing.media.internal.ffmpeg.ProcessLimit;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Renders compositions to video.
 *
 * <pre>{@code
 * Renderer renderer = Renderer.builder().cache(Path.of("cache")).build();
 * renderer.render(effie, Path.of("out.mp4"));
 * }</pre>
 *
 * <p>Make one and share it: it is thread-safe, needs no closing, and all its renders share one
 * limit on FFmpeg processes. Each method blocks until its render has ended and has cleaned up, and
 * throws
 *
 * <ul>
 *   <li>{@link RenderException} when a source, a limit, the deadline or FFmpeg is at fault;
 *   <li>{@link InterruptedIOException}, with the flag still set, when its thread is interrupted;
 *   <li>{@link CancellationException} when it is {@linkplain Cancellation cancelled};
 *   <li>whatever your output stream or progress listener throws.
 * </ul>
 */
public final class Renderer {
  private final RenderEngine engine;
  private final List<CustomTransition> transitions;

  private Renderer(RenderEngine engine, List<CustomTransition> transitions) {
    this.engine = engine;
    this.transitions = transitions;
  }

  /** Returns a renderer with the defaults: public addresses only, no local files, no cache. */
  public static Renderer create() {
    return builder().build();
  }

  /** Starts a renderer with settings of your own. */
  public static Builder builder() {
    return new Builder();
  }

  /** As {@link #render(Effie, Path, RenderOptions)}, with the default options. */
  public RenderResult render(Effie effie, Path file) throws IOException {
    return render(effie, file, RenderOptions.defaults());
  }

  /** Renders to a file. Whatever is at that path stays until the new file is whole. */
  public RenderResult render(Effie effie, Path file, RenderOptions options) throws IOException {
    EncoderSettings encoding = options.encoder(String.valueOf(file.getFileName()));
    return RenderResult.of(() -> engine.toFile(effie, options.settings(), encoding, file));
  }

  /**
   * Renders to a stream, which is flushed and left open. An MP4 is fragmented, and its first bytes
   * come while later frames are still being made, as do those of an opaque WebM. After a failure,
   * the bytes so far are not a video.
   */
  public RenderResult render(Effie effie, OutputStream out, RenderOptions options)
      throws IOException {
    requireNonNull(out, "out");
    EncoderSettings encoding = options.encoder("");
    return RenderResult.of(() -> engine.toStream(effie, options.settings(), encoding, out));
  }

  /**
   * Renders the picture to an annie of JPEG frames, or of PNG frames if any of it has no
   * background. Each frame is flushed as soon as it is drawn, which suits a player of your own. The
   * stream is left open. The options of formats, encoders and sound play no part.
   */
  public RenderResult renderAnnie(Effie effie, OutputStream out, RenderOptions options)
      throws IOException {
    requireNonNull(out, "out");
    return RenderResult.of(() -> engine.toAnnie(effie, options.settings(), out));
  }

  /**
   * Returns the frame that shows at this time of the whole video, as a PNG, which is transparent
   * where there is no background. Only what that frame needs is fetched and drawn.
   *
   * @throws IllegalArgumentException unless the time is from 0 to the composition's duration
   */
  public byte[] frame(Effie effie, double seconds, RenderOptions options) throws IOException {
    if (!(seconds >= 0 && seconds <= effie.duration())) {
      throw new IllegalArgumentException(
          "the time must be from 0 to " + Wording.number(effie.duration()) + " s, got " + seconds);
    }
    return RenderException.translating(() -> engine.frame(effie, options.settings(), seconds));
  }

  /**
   * Converts an annie, played at {@code fps}, as {@link #render(Effie, Path, RenderOptions)} would.
   * Transparency is kept, but in an MP4 it is black.
   */
  public RenderResult convertAnnie(Path annie, double fps, Path file, RenderOptions options)
      throws IOException {

    EncoderSettings encoding = options.encoder(String.valueOf(file.getFileName()));
    return RenderResult.of(
        () -> engine.convertAnnie(annie, Checks.fps(fps), options.settings(), encoding, file));
  }

  /** As {@link #convertAnnie}, for frames that are drawn as they are needed. */
  public RenderResult convertFrames(Frames frames, double fps, Path file, RenderOptions options)
      throws IOException {
    requireNonNull(frames, "frames");
    EncoderSettings encoding = options.encoder(String.valueOf(file.getFileName()));
    return RenderResult.of(
        () -> engine.convertFrames(frames, Checks.fps(fps), options.settings(), encoding, file));
  }

  /**
   * Cuts a video into pieces, for a scheduler of your own to spread over machines. Nothing is
   * fetched yet.
   *
   * @throws RenderException if the video is over a limit
   */
  public Pieces pieces(Effie effie, RenderOptions options) throws RenderException {
    return new Pieces(engine, effie, options);
  }

  /** Returns the custom transitions that it was given or has found, by name. */
  public List<CustomTransition> transitions() {
    return transitions;
  }

  /** The settings of a {@link Renderer}. Not safe to share between threads. */
  public static final class Builder {
    private @Nullable Path ffmpeg;
    private int maxProcesses =
        Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors() / 2));
    private @Nullable SourceResolver resolver;
    private final Map<String, CustomTransition> transitions = new TreeMap<>();
    private boolean allowLocalFiles;
    private @Nullable Path localFolder;
    private AddressRule addresses = AddressRule.PUBLIC;
    private @Nullable DiskCache cache;
    private long maxSourceBytes = 2L << 30;
    private long maxPixels = 128_000_000;
    private Duration maxDuration = Duration.ofHours(4);
    private Duration fetchTimeout = Duration.ofMinutes(10);
    private Duration idleTimeout = Duration.ofSeconds(30);
    private Path temporaryFolder = Path.of(System.getProperty("java.io.tmpdir"));

    private Builder() {}

    /**
     * Sets the FFmpeg to run, which must be 5.1 or newer. Default: {@code $FFMPEG}, else the one on
     * the {@code PATH}, else the one in {@code org.bytedeco:ffmpeg} if that is on the class path.
     */
    public Builder ffmpeg(Path executable) {
      ffmpeg = requireNonNull(executable, "executable");
      return this;
    }

    /**
     * Sets how many FFmpeg processes may run at once, over all renders. At 1080p each takes about
     * 400 MB. Default: half the cores, from 2 to 8.
     */
    public Builder maxProcesses(int processes) {
      maxProcesses = (int) Checks.positive("maxProcesses", processes);
      return this;
    }

    /** Adds something to ask about each URL, after those added earlier and before the network. */
    public Builder resolver(SourceResolver resolver) {
      requireNonNull(resolver, "resolver");
      SourceResolver earlier = this.resolver;
      this.resolver =
          earlier == null
              ? resolver
              : (url, out) -> earlier.resolve(url, out) || resolver.resolve(url, out);
      return this;
    }

    /**
     * Adds transitions that compositions may name, to those that the class path brings as services.
     * Each replaces an earlier one of its name.
     */
    public Builder transitions(Iterable<? extends CustomTransition> more) {
      more.forEach(
          each -> transitions.put(requireNonNull(each.name(), "a transition's name"), each));
      return this;
    }

    /** Sets whether {@code file:} URLs may be read. Default: false. */
    public Builder allowLocalFiles(boolean allow) {
      allowLocalFiles = allow;
      localFolder = null;
      return this;
    }

    /**
     * Lets {@code file:} URLs be read only in or below a folder. A link that leads out of it is
     * refused.
     */
    public Builder allowLocalFiles(Path folder) {
      allowLocalFiles = true;
      localFolder = requireNonNull(folder, "folder");
      return this;
    }

    /**
     * Sets whether private, loopback and link-local addresses may be connected to. Only then are
     * the JVM's proxy settings used, since a proxy hides the address. Default: false.
     */
    public Builder allowPrivateAddresses(boolean allow) {
      addresses = allow ? AddressRule.ANY : AddressRule.PUBLIC;
      return this;
    }

    /**
     * Allows just those private addresses that pass a test, such as your own asset server's. The
     * sources that such a renderer caches are then used by it alone.
     */
    public Builder allowPrivateAddresses(Predicate<InetSocketAddress> test) {
      addresses = AddressRule.publicAnd(requireNonNull(test, "test"));
      return this;
    }

    /** As {@link #cache(Path, long)}, with 5 GiB. */
    public Builder cache(Path folder) {
      return cache(folder, 5L << 30);
    }

    /**
     * Keeps sources and encoded pieces in a folder, dropping those least recently used beyond
     * {@code maxBytes}. Several processes may share it. Default: no cache.
     */
    public Builder cache(Path folder, long maxBytes) {
      cache =
          new DiskCache(requireNonNull(folder, "folder"), Checks.positive("maxBytes", maxBytes));
      return this;
    }

    /** Sets the most bytes that one source may have. Default: 2 GiB. */
    public Builder maxSourceBytes(long bytes) {
      maxSourceBytes = Checks.positive("maxSourceBytes", bytes);
      return this;
    }

    /**
     * Sets the most pixels in one picture or frame, of a source or the video. Default: 128 million.
     */
    public Builder maxPixels(long pixels) {
      maxPixels = Checks.positive("maxPixels", pixels);
      return this;
    }

    /** Sets the longest video that may be rendered. Default: 4 hours. */
    public Builder maxDuration(Duration duration) {
      maxDuration = Checks.positive("maxDuration", duration);
      return this;
    }

    /** Sets how long one download may take, retries included. Default: 10 minutes. */
    public Builder fetchTimeout(Duration timeout) {
      fetchTimeout = Checks.positive("fetchTimeout", timeout);
      return this;
    }

    /** Sets how long a server may stay silent, before or within a response. Default: 30 seconds. */
    public Builder idleTimeout(Duration timeout) {
      idleTimeout = Checks.positive("idleTimeout", timeout);
      return this;
    }

    /** Sets where renders keep their working files. Default: {@code java.io.tmpdir}. */
    public Builder temporaryFolder(Path folder) {
      temporaryFolder = requireNonNull(folder, "folder");
      return this;
    }

    /** Returns a renderer with the settings so far. FFmpeg is looked for at its first render. */
    public Renderer build() {
      Map<String, CustomTransition> all = new TreeMap<>();
      FoundTransitions.load().forEach(each -> all.put(each.name(), each));
      all.putAll(transitions);
      return new Renderer(new RenderEngine(setup(all)), List.copyOf(all.values()));
    }

    private RendererSetup setup(Map<String, CustomTransition> transitions) {
      ByteLimit bytes = new ByteLimit(maxSourceBytes, "maxSourceBytes");
      HttpSettings http =
          new HttpSettings(
              "effing-ffs",
              bytes,
              new TimeLimit(fetchTimeout, "fetchTimeout"),
              new TimeLimit(idleTimeout, "idleTimeout"),
              "allowPrivateAddresses",
              /* quotesErrors= */ false);
      return new RendererSetup(
          new FfmpegPool(
              new FfmpegLocator(ffmpeg, System.getenv()),
              new ProcessLimit(maxProcesses),
              System.getLogger(Renderer.class.getName())),
          new HttpFetcher(Transport.keeping(addresses), http),
          addresses,
          cache,
          new SourceFetcher.Rules(
              bytes, allowLocalFiles, localFolder, resolver == null ? null : resolver::resolve),
          new PixelLimit(maxPixels),
          maxDuration,
          transitions.entrySet().stream()
              .collect(
                  Collectors.toMap(
                      Map.Entry::getKey, each -> new GivenTransition(each.getValue()))),
          temporaryFolder);
    }
  }
}
