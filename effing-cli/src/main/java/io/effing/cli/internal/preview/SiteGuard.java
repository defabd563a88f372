package io.effing.cli.internal.preview;

import com.sun.net.httpserver.Headers;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Keeps another site from reaching the preview through a visitor's browser, by a form, a tag or DNS
 * tricks.
 *
 * @param name the one that it was told to listen on
 * @param isLoopback whether only this machine can reach it
 */
record SiteGuard(String name, boolean isLoopback) {
  private static final Pattern OWN = Pattern.compile("(?i)localhost|127\\.0\\.0\\.1|\\[::1]");

  /** DNS tricks need a name. */
  private static final Pattern ADDRESS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]+]");

  /** Only what is signed, or does nothing, may be asked for by a tag on another site. */
  boolean allows(Headers request, boolean isHarmless) {
    String host = String.valueOf(request.getFirst("Host"));
    String bare = host.replaceFirst(":\\d+$", "");
    String origin = request.getFirst("Origin");
    String site = Objects.toString(request.getFirst("Sec-Fetch-Site"), "none");
    // To an address other than loopback, browsers send no Sec-Fetch-Site over plain HTTP.
    String referrer = request.getFirst("Referer");
    // Its own pages name themselves, so a browser that names nothing has been told not to.
    boolean isHiding =
        !isLoopback
            && referrer == null
            && !request.containsKey("Sec-Fetch-Site")
            && String.valueOf(request.getFirst("User-Agent")).startsWith("Mozilla/");
    return (OWN.matcher(bare).matches()
            || bare.equalsIgnoreCase(name)
            || (!isLoopback && ADDRESS.matcher(bare).matches()))
        && (origin == null || origin.equalsIgnoreCase("http://" + host))
        && (isHarmless
            || (!isHiding
                && site.matches("none|same-origin")
                && (referrer == null || referrer.startsWith("http://" + host + "/"))));
  }
}
