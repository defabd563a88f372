package io.effing.fn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.effing.annie.Annie;
import io.effing.annie.AnnieFrame;
import io.effing.effie.Effie;
import io.effing.fn.internal.props.PropsJson;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An HTTP response that belongs to no web framework: a status, headers, and a body to write.
 *
 * <p>The body of an annie can be written once, and its frames are made as it is written. Close a
 * response that is not written, to release them. Copies made by the withers share one body.
 */
public final class FnResponse implements AutoCloseable {
  private static final String CACHE_CONTROL = "Cache-Control";

  private final int status;
  private final SortedMap<String, String> headers;
  private final Body body;

  private interface Body {
    void writeTo(OutputStream out) throws IOException;

    default void close() {}
  }

  private FnResponse(int status, SortedMap<String, String> headers, Body body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /**
   * Returns a picture, whose type comes from its first bytes.
   *
   * @throws IllegalArgumentException if it is neither a PNG nor a JPEG
   */
  public static FnResponse image(byte[] image) {
    String type = AnnieFrame.contentTypeOf(requireNonNull(image, "the image is null"));
    if (!type.startsWith("image/")) {
      throw new IllegalArgumentException(
          "an image must be a PNG or a JPEG, got "
              + image.length
              + " bytes that start with "
              + HexFormat.of().formatHex(image, 0, Math.min(8, image.length)));
    }
    return ofBytes(200, type, image);
  }

  /** Returns an annie of these frames, and takes over closing them. */
  public static FnResponse annie(Stream<byte[]> frames) {
    requireNonNull(frames, "the frames are null");
    Body body =
        new Body() {
          @Override
          public void writeTo(OutputStream out) throws IOException {
            Annie.write(frames, out);
          }

          @Override
          public void close() {
            frames.close();
          }
        };
    return of(200, "application/x-tar", body);
  }

  static FnResponse annie(CalledFrames frames) {
    return of(200, "application/x-tar", out -> Annie.write(frames, out));
  }

  /** Returns a composition as JSON. */
  public static FnResponse effie(Effie effie) {
    return ofBytes(
        200,
        "application/json",
        requireNonNull(effie, "the effie is null").toJson().getBytes(UTF_8));
  }

  static FnResponse error(int status, String message) {
    String json = PropsJson.MAPPER.createObjectNode().put("error", message).toString();
    return ofBytes(status, "application/json", json.getBytes(UTF_8)).withCacheControl("no-store");
  }

  static FnResponse methodNotAllowed() {
    return ofBytes(405, "", new byte[0])
        .withCacheControl("no-store")
        .withHeader("Allow", "GET, HEAD");
  }

  private static FnResponse ofBytes(int status, String type, byte[] bytes) {
    return of(status, type, out -> out.write(bytes))
        .withHeader("Content-Length", Integer.toString(bytes.length));
  }

  private static FnResponse of(int status, String type, Body body) {
    return new FnResponse(status, new TreeMap<>(String.CASE_INSENSITIVE_ORDER), body)
        .withHeader("Content-Type", type)
        .withCacheControl("public, max-age=3600");
  }

  /** Returns the HTTP status. */
  public int status() {
    return status;
  }

  /** Returns the headers, whose names match in any case. An annie has no {@code Content-Length}. */
  public Map<String, String> headers() {
    return Collections.unmodifiableSortedMap(headers);
  }

  /**
   * Returns a copy with a header set, or removed if the value is empty.
   *
   * @throws IllegalArgumentException unless both are printable ASCII, as HTTP wants them
   */
  public FnResponse withHeader(String name, String value) {
    checkHeader(name, value);
    SortedMap<String, String> changed = new TreeMap<>(headers);
    if (value.isEmpty()) {
      changed.remove(name);
    } else {
      changed.put(name, value);
    }
    return new FnResponse(status, changed, body);
  }

  /** Returns a copy with this {@code Cache-Control}. Default: {@code public, max-age=3600}. */
  public FnResponse withCacheControl(String value) {
    return withHeader(CACHE_CONTROL, value);
  }

  /**
   * Returns a copy that browsers save under this name, which may be any text, plus an extension.
   */
  public FnResponse withFileName(String name) {
    String file = name + "." + extension();
    String plain = file.replaceAll("[^ -~]|[\"\\\\/%]", "_");
    String exact = URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("*", "%2A");
    return withHeader(
        "Content-Disposition",
        "inline; filename=\""
            + plain
            + '"'
            + (plain.equals(file) ? "" : "; filename*=UTF-8''" + exact));
  }

  /**
   * Writes the body, and leaves {@code out} open.
   *
   * <p>If the frames of an annie fail, so does this. Then break the connection instead of ending
   * the response, or the client and its caches will take a part for the whole.
   */
  public void writeTo(OutputStream out) throws IOException {
    body.writeTo(out);
  }

  /** Writes the body to a file. Whatever is at that path stays until the new file is whole. */
  public void writeTo(Path file) throws IOException {
    WholeFile.write(file, body::writeTo);
  }

  /**
   * Returns the ending for a file of this type: {@code png}, {@code jpg}, {@code tar} or {@code
   * json}.
   */
  public String extension() {
    return headers
        .getOrDefault("Content-Type", "")
        .replaceFirst(".*/(x-)?", "")
        .replace("jpeg", "jpg");
  }

  /** Stops the frames of an annie. Closing again, or after writing, does nothing. */
  @Override
  public void close() {
    body.close();
  }

  static void checkHeader(String name, String value) {
    if (name.isEmpty()
        || !name.chars()
            .allMatch(
                c ->
                    c < 127
                        && (Character.isLetterOrDigit(c) || "!#$%&'*+-.^_`|~".indexOf(c) >= 0))) {
      throw new IllegalArgumentException("\"" + name + "\" cannot be the name of a header");
    }
    if (!value.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      throw new IllegalArgumentException(
          "the value of the header " + name + " must be printable ASCII");
    }
  }
}
