package io.effing.serde;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;

/** The middle part of a timed token: Unix seconds, big-endian, without leading zero bytes. */
final class Timestamps {
  private Timestamps() {}

  static String encode(Instant time) {
    long seconds = time.getEpochSecond();
    if (seconds < 0) {
      throw new IllegalStateException("the clock must be at 1970 or later, got " + time);
    }
    byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(seconds).array();
    int zeros = Long.numberOfLeadingZeros(seconds) / Byte.SIZE;
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(Arrays.copyOfRange(bytes, zeros, bytes.length));
  }

  static Instant decode(String text) {
    try {
      return Instant.ofEpochSecond(
          new BigInteger(1, Base64.getUrlDecoder().decode(text)).longValueExact());
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      throw new BadSignatureException("the token's timestamp is not a time");
    }
  }
}
