package io.effing.serde;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Turns JSON bytes into the first part of a token, and back. */
final class Payloads {
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  /** Setting up zlib costs more than using it on a token, so a few instances are kept. */
  private static final int KEPT = 2 * Runtime.getRuntime().availableProcessors();

  private static final BlockingQueue<Deflater> IDLE_DEFLATERS = new ArrayBlockingQueue<>(KEPT);
  private static final BlockingQueue<Inflater> IDLE_INFLATERS = new ArrayBlockingQueue<>(KEPT);

  private Payloads() {}

  static String pack(byte[] json) {
    byte[] deflated = deflate(json);
    return deflated == null ? BASE64.encodeToString(json) : '.' + BASE64.encodeToString(deflated);
  }

  static byte[] unpack(String payload, int maxBytes) {
    boolean compressed = payload.startsWith(".");
    byte[] bytes;
    try {
      bytes = Base64.getUrlDecoder().decode(compressed ? payload.substring(1) : payload);
    } catch (IllegalArgumentException e) {
      throw new BadPayloadException("the payload is not URL-safe Base64", e);
    }
    byte[] json = compressed ? inflate(bytes, maxBytes) : bytes;
    if (json.length > maxBytes) {
      throw new BadPayloadException(
          "the payload is larger than the limit of " + maxBytes + " bytes (maxPayloadBytes)");
    }
    return json;
  }

  /** Returns zlib data, or null unless that saves more than the one byte its marker costs. */
  private static byte @Nullable [] deflate(byte[] json) {
    Deflater deflater = Objects.requireNonNullElseGet(IDLE_DEFLATERS.poll(), Deflater::new);
    try {
      deflater.setInput(json);
      deflater.finish();
      byte[] out = new byte[json.length];
      int length = deflater.deflate(out);
      return deflater.finished() && length < json.length - 1 ? Arrays.copyOf(out, length) : null;
    } finally {
      deflater.reset();
      if (!IDLE_DEFLATERS.offer(deflater)) {
        deflater.end();
      }
    }
  }

  /** Reads zlib (Python's) or gzip (TypeScript's), and stops one byte past the limit. */
  private static byte[] inflate(byte[] bytes, int maxBytes) {
    boolean gzip = bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    InputStream raw = new ByteArrayInputStream(bytes);
    Inflater inflater = Objects.requireNonNullElseGet(IDLE_INFLATERS.poll(), Inflater::new);
    try (InputStream in =
        gzip ? new GZIPInputStream(raw) : new InflaterInputStream(raw, inflater)) {
      ByteArrayOutputStream json = new ByteArrayOutputStream(2 * bytes.length);
      byte[] buffer = new byte[512];
      for (int count; json.size() <= maxBytes && (count = in.read(buffer)) >= 0; ) {
        json.write(buffer, 0, count);
      }
      return json.toByteArray();
    } catch (IOException e) {
      throw new BadPayloadException("the payload is not whole zlib or gzip data", e);
    } finally {
      inflater.reset();
      if (!IDLE_INFLATERS.offer(inflater)) {
        inflater.end();
      }
    }
  }
}
