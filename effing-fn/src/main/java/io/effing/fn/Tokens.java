package io.effing.fn;

import io.effing.serde.BadPayloadException;
import io.effing.serde.BadTokenException;
import io.effing.serde.Serde;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The token in a function's URL, which holds its id, props and bounds. */
final class Tokens {
  private Tokens() {}

  /** Reading into a record, not a map, keeps Serde from converting the keys of the props. */
  record Payload(@Nullable Object id, @Nullable Object props, @Nullable Object bounds) {}

  static String sign(FnCall call, Serde serde) {
    return serde.serialize(new Payload(call.id(), call.props(), call.bounds()));
  }

  /** The checks, their order and their words are those of TypeScript. */
  static FnCall verify(FnKind kind, String token, Serde serde) {
    Payload payload;
    try {
      payload = serde.deserialize(token, Payload.class);
    } catch (BadPayloadException e) {
      throw new FnRequestException(400, "Invalid segment payload", null);
    } catch (BadTokenException e) {
      throw new FnRequestException(400, "Invalid segment signature", null);
    }
    if (!(payload.id() instanceof String id) || id.isEmpty()) {
      throw missing("id");
    }
    if (!(payload.props() instanceof Map<?, ?> props)) {
      throw missing("props");
    }
    if (!(payload.bounds() instanceof Map<?, ?> bounds)) {
      throw missing("bounds");
    }
    BigInteger width = whole(bounds.get("width"));
    BigInteger height = whole(bounds.get("height"));
    try {
      return FnCall.of(kind, id, props, new Bounds(width.intValueExact(), height.intValueExact()));
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new FnRequestException(
          400, "Bounds out of range (1.." + Bounds.MAX + "): " + width + "x" + height, null);
    }
  }

  private static BigInteger whole(@Nullable Object value) {
    if (value instanceof Number number && number.doubleValue() % 1 == 0) {
      return new BigDecimal(number.toString()).toBigInteger();
    }
    throw new FnRequestException(400, "Bounds must be integers", null);
  }

  private static FnRequestException missing(String key) {
    return new FnRequestException(400, "Segment missing \"" + key + '"', null);
  }
}
