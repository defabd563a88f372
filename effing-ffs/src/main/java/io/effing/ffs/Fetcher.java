package io.effing.ffs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns a URL of any allowed scheme into a local file. */
final class Fetcher {
  private Fetcher() {}

  /** Run {@code keep} once the file has proved sound, to offer it to the cache. */
  record Fetched(WorkFile content, Runnable keep) {
    Fetched(WorkFile content) {
      this(content, () -> {});
    }
  }

  static Fetched fetch(Job job, String url) throws IOException {
    if (url.startsWith("data:")) {
      return new Fetched(job.folder.write(job.config.bytes(), out -> out.write(decodeData(url))));
    }
    if (url.startsWith("file:")) {
      if (!job.config.allowLocalFiles()) {
        throw new MediaException("local files are not allowed (allowLocalFiles)");
      }
      return new Fetched(local(job, pathOf(url)));
    }
    SourceResolver resolver = job.config.resolver();
    if (resolver != null) {
      AtomicBoolean resolved = new AtomicBoolean();
      WorkFile content =
          job.folder.write(job.config.bytes(), out -> resolved.set(resolve(resolver, url, out)));
      if (resolved.get()) {
        return new Fetched(content);
      }
    }
    return new Download(job, url).get();
  }

  /** A copy, so that what is rendered is what was digested even if the file changes meanwhile. */
  static WorkFile local(Job job, Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new MediaException("it is a folder or a device");
    }
    job.config.bytes().check(Files.size(file));
    return job.folder.write(job.config.bytes(), out -> Waits.copy(file, out));
  }

  private static boolean resolve(SourceResolver resolver, String url, OutputStream out)
      throws IOException {
    try {
      return resolver.resolve(url, out);
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    } catch (Exception e) {
      throw new MediaException(Wording.reason(e), e);
    }
  }

  /** People write file URLs with spaces, and relative ones, so this is looser than URI. */
  private static Path pathOf(String url) throws MediaException {
    String path = url.replaceFirst("^file:(//(localhost)?(?=/))?", "");
    if (path.startsWith("//")) {
      throw new MediaException(
          "it names a host; a local file is file:///absolute/path or file:relative/path");
    }
    return Path.of(
        new String(unescape(path), UTF_8)
            .replaceFirst("^/(?=[A-Za-z]:/)", File.separatorChar == '\\' ? "" : "/"));
  }

  private static byte[] decodeData(String url) throws MediaException {
    int comma = url.indexOf(',');
    if (comma < 0) {
      throw new MediaException("a data: URL needs a comma before its data");
    }
    byte[] data = unescape(url.substring(comma + 1));
    if (!url.substring(0, comma).strip().toLowerCase(Locale.ROOT).endsWith("base64")) {
      return data;
    }
    int length = 0;
    for (byte b : data) { // as tools wrap it, and in either alphabet
      if (!Character.isWhitespace(b)) {
        data[length++] = b == '-' ? (byte) '+' : b == '_' ? (byte) '/' : b;
      }
    }
    try {
      return Base64.getDecoder().decode(Arrays.copyOf(data, length));
    } catch (IllegalArgumentException e) {
      throw new MediaException("its data is not Base64: " + e.getMessage(), e);
    }
  }

  /** Decodes percent escapes, and leaves a stray percent sign as it is. */
  private static byte[] unescape(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '%'
          && i + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[i + 1])
          && HexFormat.isHexDigit(bytes[i + 2])) {
        bytes[length++] =
            (byte)
                (HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
        i += 2;
      } else {
        bytes[length++] = bytes[i];
      }
    }
    return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
  }
}
