package io.effing.canvas.internal.asset;

import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.HttpSettings;
import io.effing.media.internal.fetch.LocalUrls;
import io.effing.media.internal.fetch.TimeLimit;
import io.effing.media.internal.fetch.Transport;
import java.io.IOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * How the URL of an asset is fetched.
 *
 * @param client a user's own, if there is one
 */
public record WebAccess(
    Duration timeout, boolean allowsPrivateAddresses, @Nullable HttpClient client) {
  private static final Transport ANYWHERE = Transport.keeping(AddressRule.ANY);
  private static final Transport PUBLIC_ONLY = Transport.keeping(AddressRule.PUBLIC);

  public WebAccess {
    if (client != null && !allowsPrivateAddresses) {
      throw new IllegalStateException(
          "a client of your own cannot be kept from private addresses; use withHttpClient or withPrivateAddresses(false), not both");
    }
  }

  public byte[] read(String url, AssetLimits limits) throws IOException {
    if (LocalUrls.isData(url)) {
      return LocalUrls.decodeData(url);
    }
    if (!HttpFetcher.handles(url)) {
      throw new IOException("it is not an http, https or data URL; for a file, give a Path");
    }
    Transport transport =
        client != null
            ? Transport.borrowing(client)
            : allowsPrivateAddresses ? ANYWHERE : PUBLIC_ONLY;
    TimeLimit total = new TimeLimit(timeout, "withTimeout");
    // Silence has no limit of its own here, so it must not run out first.
    TimeLimit idle = new TimeLimit(ChronoUnit.FOREVER.getDuration(), "");
    return new HttpFetcher(
            transport,
            new HttpSettings(
                "effing",
                limits.bytes(),
                total,
                idle,
                "withPrivateAddresses",
                /* quotesErrors= */ false))
        .read(url);
  }
}
