package io.effing.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.WebAccess;
import io.effing.canvas.internal.natives.NativeLibraries;
import io.effing.media.internal.fetch.LocalUrls;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.fetch.UrlSecrets;
import io.effing.media.internal.load.MediaSession;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where to read an image, a font or an animation from, and within which limits.
 *
 * <pre>{@code
 * Font brand = Font.load(Asset.resource(Intro.class, "Brand.otf"));
 * Image photo = Image.load(Asset.url(url).withTimeout(Duration.ofSeconds(5)));
 * }</pre>
 */
public final class Asset {
  private interface Reader {
    byte[] read(AssetLimits limits, WebAccess web) throws IOException;
  }

  /**
   * Finds what lies in the same folder, or below it, by a relative path that has no dots for steps.
   */
  private interface Neighbours {
    Asset named(String path) throws IOException;
  }

  private interface Opener {
    @Nullable InputStream open() throws IOException;
  }

  private final String name;
  private final Reader reader;
  private final @Nullable Neighbours neighbours;
  private final AssetLimits limits;
  private final WebAccess web;

  private Asset(String name, Reader reader, @Nullable Neighbours neighbours) {
    this(
        name,
        reader,
        neighbours,
        new AssetLimits(100 << 20, 128_000_000),
        new WebAccess(Duration.ofSeconds(30), true, null));
  }

  private Asset(
      String name,
      Reader reader,
      @Nullable Neighbours neighbours,
      AssetLimits limits,
      WebAccess web) {
    this.name = name;
    this.neighbours = neighbours;
    this.reader = reader;
    this.limits = limits;
    this.web = web;
  }

  /** The bytes of a file, which are copied. */
  public static Asset bytes(byte[] bytes) {
    byte[] copy = bytes.clone();
    return new Asset("the " + copy.length + " bytes given", (limits, web) -> copy, null);
  }

  /** A file. */
  public static Asset file(Path file) {
    return streamed(file.toString(), () -> Files.newInputStream(file), path -> beside(file, path));
  }

  /** A resource beside a class, or from the root of its class path if the name starts with /. */
  public static Asset resource(Class<?> owner, String name) {
    return streamed(
        "the resource " + name,
        () -> owner.getResourceAsStream(name),
        path -> resource(owner, name.substring(0, name.lastIndexOf('/') + 1) + path));
  }

  /**
   * An {@code http}, {@code https} or {@code data} URL. A URL cannot name a local file, but it can
   * name any host: for one that you do not trust, see {@link #withPrivateAddresses}.
   */
  public static Asset url(String url) {
    String trimmed = url.strip();
    return new Asset(
        UrlSecrets.removed(trimmed),
        (limits, web) -> web.read(trimmed, limits),
        LocalUrls.isData(trimmed)
            ? null
            : path ->
                url(
                    trimmed.replaceFirst("(?s)[?#].*", "").replaceFirst("[^/]*$", "")
                        + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/")));
  }

  /**
   * As {@link #url}, but it may be a {@code file} URI too. For one in props, {@code @MediaSource}
   * lets the host decide which files may be named.
   */
  public static Asset of(URI source) {
    String url = source.toString();
    return LocalUrls.isFile(url)
        ? streamed(
            MediaSession.name(new SourceRef("", url)),
            () -> Files.newInputStream(LocalUrls.pathOf(url)),
            path -> beside(LocalUrls.pathOf(url), path))
        : url(url);
  }

  /** Returns a copy that refuses a file of more bytes. The default is 100 MiB. */
  public Asset withMaxBytes(long maxBytes) {
    int most = (int) Math.min(positive("maxBytes", maxBytes), ByteLimit.IN_MEMORY);
    return new Asset(name, reader, neighbours, new AssetLimits(most, limits.maxPixels()), web);
  }

  /** Returns a copy that refuses an image of more pixels, undecoded. The default is 128 million. */
  public Asset withMaxPixels(long maxPixels) {
    return new Asset(
        name,
        reader,
        neighbours,
        new AssetLimits(limits.maxBytes(), positive("maxPixels", maxPixels)),
        web);
  }

  /**
   * Returns a copy whose download must end, with its retries, in this time. The default is 30 s.
   */
  public Asset withTimeout(Duration timeout) {
    positive("the timeout in milliseconds", timeout.toMillis());
    return new Asset(
        name,
        reader,
        neighbours,
        limits,
        new WebAccess(timeout, web.allowsPrivateAddresses(), web.client()));
  }

  /**
   * Returns a copy that may, or may not, connect to private, loopback and link-local addresses,
   * also through a redirect. Only if it may are the JVM's proxy settings used. By default it may.
   *
   * @throws IllegalStateException if it may not, and has a client of your own
   */
  public Asset withPrivateAddresses(boolean allow) {
    return new Asset(
        name, reader, neighbours, limits, new WebAccess(web.timeout(), allow, web.client()));
  }

  /**
   * Returns a copy that downloads with this client, which then decides about redirects, proxies and
   * credentials. It is not closed.
   *
   * @throws IllegalStateException if private addresses are not allowed
   */
  public Asset withHttpClient(HttpClient client) {
    return new Asset(
        name,
        reader,
        neighbours,
        limits,
        new WebAccess(
            web.timeout(), web.allowsPrivateAddresses(), requireNonNull(client, "client")));
  }

  /** The name that errors give, which has no password, query or token. */
  @Override
  public String toString() {
    return name;
  }

  /** Reads it and has it parsed. A failure of either names it. */
  <T> T load(BiFunction<byte[], AssetLimits, T> parser) {
    try {
      byte[] file = limits.check(reader.read(limits, web));
      NativeLibraries.load();
      return parser.apply(file, limits);
    } catch (BadAssetException | MediaException e) {
      throw new AssetException(name, Wording.reason(e), e.getCause());
    } catch (NoSuchFileException e) {
      throw new AssetException(name, "it was not found", e);
    } catch (IOException e) {
      throw new AssetException(name, Wording.reason(e), e);
    }
  }

  /**
   * Reads a file that this one names by a relative path, within the same limits.
   *
   * @return nothing if this has no folder, or the path leads out of it
   */
  Optional<byte[]> readBeside(String path) throws IOException {
    return neighbours == null || path.matches("(?s)(.*/)?\\.\\.(/.*)?|/.*|.*[:\\\\\\x00].*")
        ? Optional.empty()
        : Optional.of(limits.check(neighbours.named(path).reader.read(limits, web)));
  }

  private static Asset beside(Path file, String path) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling("").toRealPath();
    Path found = folder.resolve(path).toRealPath();
    if (!found.startsWith(folder) || !Files.isRegularFile(found)) {
      throw new IOException("it is not a file within " + folder);
    }
    return file(found);
  }

  private static Asset streamed(String name, Opener opener, Neighbours neighbours) {
    return new Asset(
        name,
        (limits, web) -> {
          try (InputStream in = opener.open()) {
            if (in == null) {
              throw new NoSuchFileException(name);
            }
            return limits.read(in);
          }
        },
        neighbours);
  }

  private static long positive(String name, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, got " + value);
    }
    return value;
  }
}
