package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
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
  private static final int MOST_BYTES = Integer.MAX_VALUE - 16;

  private interface Reader {
    byte[] read(Asset limits) throws IOException;
  }

  private interface Opener {
    @Nullable InputStream open() throws IOException;
  }

  private final String name;
  private final Reader reader;
  final int maxBytes;
  final long maxPixels;
  final Duration timeout;
  final @Nullable HttpClient client;

  private Asset(String name, Reader reader) {
    this(name, reader, 100 << 20, 128_000_000, Duration.ofSeconds(30), null);
  }

  private Asset(
      String name,
      Reader reader,
      int maxBytes,
      long maxPixels,
      Duration timeout,
      @Nullable HttpClient client) {
    this.name = name;
    this.reader = reader;
    this.maxBytes = maxBytes;
    this.maxPixels = maxPixels;
    this.timeout = timeout;
    this.client = client;
  }

  /** The bytes of a file, which are copied. */
  public static Asset bytes(byte[] bytes) {
    byte[] copy = bytes.clone();
    return new Asset("the " + copy.length + " bytes given", limits -> copy);
  }

  /** A file. */
  public static Asset file(Path file) {
    return streamed(file.toString(), () -> Files.newInputStream(file));
  }

  /** A resource beside a class, or from the root of its class path if the name starts with /. */
  public static Asset resource(Class<?> owner, String name) {
    return streamed("the resource " + name, () -> owner.getResourceAsStream(name));
  }

  /**
   * An {@code http}, {@code https} or {@code data} URL. A URL cannot name a local file, but it can
   * name any host: check one that you do not trust, or give a client that goes through a proxy.
   */
  public static Asset url(String url) {
    String trimmed = url.strip();
    return new Asset(Fetch.shown(trimmed), limits -> Fetch.read(trimmed, limits));
  }

  /** Returns a copy that refuses a file of more bytes. The default is 100 MiB. */
  public Asset withMaxBytes(long maxBytes) {
    int most = (int) Math.min(positive("maxBytes", maxBytes), MOST_BYTES);
    return new Asset(name, reader, most, maxPixels, timeout, client);
  }

  /** Returns a copy that refuses an image of more pixels, undecoded. The default is 128 million. */
  public Asset withMaxPixels(long maxPixels) {
    return new Asset(name, reader, maxBytes, positive("maxPixels", maxPixels), timeout, client);
  }

  /** Returns a copy whose download must end, body and all, in this time. The default is 30 s. */
  public Asset withTimeout(Duration timeout) {
    positive("the timeout in milliseconds", timeout.toMillis());
    return new Asset(name, reader, maxBytes, maxPixels, timeout, client);
  }

  /** Returns a copy that downloads with this client. The default one follows redirects. */
  public Asset withHttpClient(HttpClient client) {
    return new Asset(name, reader, maxBytes, maxPixels, timeout, requireNonNull(client, "client"));
  }

  /** The name that errors give, which has no password or query. */
  @Override
  public String toString() {
    return name;
  }

  byte[] read() {
    byte[] bytes;
    try {
      bytes = reader.read(this);
    } catch (NoSuchFileException e) {
      throw refusal("it was not found", e);
    } catch (AccessDeniedException e) {
      throw refusal("permission was denied", e);
    } catch (IOException e) {
      throw refusal(Objects.toString(e.getMessage(), e.toString()), e);
    }
    if (bytes.length == 0 || bytes.length > maxBytes) {
      throw refusal(bytes.length == 0 ? "it is empty" : tooLarge());
    }
    NativeLibraries.load();
    return bytes;
  }

  String tooLarge() {
    return String.format(Locale.ROOT, "it is larger than the limit of %,d bytes", maxBytes);
  }

  AssetException refusal(String reason) {
    return refusal(reason, null);
  }

  AssetException refusal(String reason, @Nullable Throwable cause) {
    return new AssetException(name, reason, cause);
  }

  private static Asset streamed(String name, Opener opener) {
    return new Asset(
        name,
        limits -> {
          try (InputStream in = opener.open()) {
            if (in == null) {
              throw new NoSuchFileException(name);
            }
            return in.readNBytes(limits.maxBytes + 1);
          }
        });
  }

  private static long positive(String name, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, got " + value);
    }
    return value;
  }
}
