package io.effing.server.internal.source;

import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.HttpSender;
import io.effing.media.internal.fetch.HttpSettings;
import io.effing.media.internal.fetch.TimeLimit;
import io.effing.media.internal.fetch.Transport;
import io.effing.media.internal.work.ByteLimit;
import java.time.Duration;

/** The server's ways out. All but that to its own backends keep to one rule for addresses. */
public final class Web {
  /** A function may draw for minutes before its first byte. */
  private static final Duration SILENCE = Duration.ofMinutes(5);

  private static final Duration CALLBACK_SILENCE = Duration.ofSeconds(30);

  public final HttpFetcher downloads;
  public final HttpSender uploads;
  public final HttpSender callbacks;
  public final HttpSender backends;

  public Web(AddressRule rule, long maxSourceBytes) {
    ByteLimit bytes = new ByteLimit(maxSourceBytes, "the server's");
    downloads =
        new HttpFetcher(Transport.keeping(rule), settings(bytes, Duration.ofMinutes(20), SILENCE));
    uploads = new HttpSender(rule, settings(bytes, Duration.ofDays(1), SILENCE));
    callbacks = new HttpSender(rule, settings(bytes, CALLBACK_SILENCE, CALLBACK_SILENCE));
    backends =
        new HttpSender(AddressRule.ANY, settings(bytes, Duration.ofDays(1), Duration.ofDays(1)));
  }

  private static HttpSettings settings(ByteLimit bytes, Duration total, Duration silence) {
    return new HttpSettings(
        "FFS (+https://effing.dev/ffs)",
        bytes,
        new TimeLimit(total, ""),
        new TimeLimit(silence, ""),
        "FFS_ALLOW_PRIVATE_NETWORKS",
        /* quotesErrors= */ false);
  }
}
