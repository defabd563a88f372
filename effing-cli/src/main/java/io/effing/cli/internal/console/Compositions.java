package io.effing.cli.internal.console;

import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.InvalidEffieException;
import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.HttpSettings;
import io.effing.media.internal.fetch.LocalUrls;
import io.effing.media.internal.fetch.TimeLimit;
import io.effing.media.internal.fetch.Transport;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.MediaException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Reads the composition that a user names by file or URL. */
public final class Compositions {
  private static final TimeLimit TIMEOUT = new TimeLimit(Duration.ofSeconds(60), "");

  private Compositions() {}

  /** All of the path is left out, since that of a composition is a token. */
  public static String shown(String place) {
    return HttpFetcher.handles(place)
        ? place.replaceFirst("(?s)//([^/]*@)?([^/?#]*).*", "//$2/...")
        : place;
  }

  public static byte[] bytes(String place) throws IOException {
    if (HttpFetcher.handles(place)) {
      return download(place);
    }
    return place.equals("-")
        ? System.in.readAllBytes()
        : LocalFiles.read(place.startsWith("file:/") ? LocalUrls.pathOf(place) : Path.of(place));
  }

  public static Effie read(String place, boolean allowFiles) throws IOException {
    byte[] json = bytes(place);
    try {
      return allowFiles ? Effie.parse(json, EffieOption.ALLOW_LOCAL_FILES) : Effie.parse(json);
    } catch (InvalidEffieException e) {
      throw new IOException(shown(place) + ": " + Failures.describe(e), e);
    }
  }

  /** The user of a command line is its operator, so any address is allowed. */
  private static byte[] download(String url) throws IOException {
    HttpSettings settings =
        new HttpSettings(
            "effing",
            new ByteLimit(ByteLimit.IN_MEMORY, "the most that Java can hold"),
            TIMEOUT,
            TIMEOUT,
            "",
            /* quotesErrors= */ true);
    try {
      return new HttpFetcher(Transport.keeping(AddressRule.ANY), settings).read(url);
    } catch (MediaException e) {
      throw new IOException("cannot fetch " + shown(url) + ": " + e.getMessage(), e);
    }
  }
}
