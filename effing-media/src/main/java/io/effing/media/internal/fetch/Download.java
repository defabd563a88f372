package io.effing.media.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.Gunzip;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Headers;

/** One try at a URL, through its redirects to its body. */
final class Download {
  private static final int MAX_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(300, 301, 302, 303, 307, 308);
  private static final Pattern WHOLE_RANGE = Pattern.compile("bytes 0-(\\d{1,18})/(\\d{1,18})");

  private final Transport transport;
  private final HttpSettings settings;
  private final Lifetime lifetime;

  Download(Transport transport, HttpSettings settings, Lifetime lifetime) {
    this.transport = transport;
    this.settings = settings;
    this.lifetime = lifetime;
  }

  <T> HttpFetcher.Answer<T> get(WebUrl first, Freshness known, HttpFetcher.Receiver<T> receiver)
      throws IOException {
    WebUrl url = first;
    long leadsThereUntil = Long.MAX_VALUE;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      // What a validator says of one URL, it does not say of another that a redirect names.
      Freshness copy = redirects == 0 ? known : Freshness.UNKNOWN;
      try (Transport.Reply reply = send(url, copy)) {
        if (!REDIRECTS.contains(reply.status()) || !transport.leavesRedirects()) {
          HttpFetcher.Answer<T> answer = receive(reply, copy, receiver);
          long until = leadsThereUntil;
          return redirects == 0
              ? answer
              : new HttpFetcher.Answer<>(
                  answer.body(),
                  answer.freshness().flatMap(it -> it.behindRedirect(until)),
                  answer.forbidsStoring());
        }
        leadsThereUntil =
            Math.min(
                leadsThereUntil,
                Freshness.ofRedirect(reply.status(), reply.headers(), Instant.now()));
        url = url.redirect(reply.headers().get("Location"));
      }
    }
    throw new MediaException("it redirects more than " + MAX_REDIRECTS + " times");
  }

  /** Tomcat and the JDK's server refuse brackets and bars that browsers send as they are. */
  private Transport.Reply send(WebUrl url, Freshness copy) throws IOException {
    Headers.Builder headers =
        new Headers.Builder()
            .add("User-Agent", settings.userAgent())
            .add("Accept-Encoding", "gzip");
    copy.addCondition(headers);
    Transport.Reply reply = transport.send(url, headers.build(), settings.idle().time(), lifetime);
    Optional<WebUrl> escaped = reply.status() == 400 ? url.escaped() : Optional.empty();
    if (escaped.isEmpty()) {
      return reply;
    }
    reply.close();
    return transport.send(escaped.get(), headers.build(), settings.idle().time(), lifetime);
  }

  private <T> HttpFetcher.Answer<T> receive(
      Transport.Reply reply, Freshness copy, HttpFetcher.Receiver<T> receiver) throws IOException {
    if (reply.status() == 304 && copy.hasValidator()) {
      // Writing it again would gain nothing unless it is now fresh.
      return new HttpFetcher.Answer<>(
          Optional.empty(),
          Freshness.of(reply.headers(), Instant.now(), copy)
              .filter(it -> it.isFresh(Instant.now())),
          false);
    }
    if (!isWhole(reply)) {
      throw new StatusException(reply.status(), quote(reply), reply.headers());
    }
    String length = Objects.toString(reply.headers().get("Content-Length"), "");
    if (length.startsWith("-")) {
      throw new MediaException("the server's answer has a negative length");
    }
    settings.bytes().check(length.matches("\\d{1,18}") ? Long.parseLong(length) : 0);
    T body = receiver.receive(out -> Waits.copy(decoded(reply), settings.bytes().applyTo(out)));
    return new HttpFetcher.Answer<>(
        Optional.of(body),
        Freshness.of(reply.headers(), Instant.now(), Freshness.UNKNOWN)
            .filter(it -> reply.status() == 200 || reply.status() == 203),
        Freshness.forbidsStoring(reply.headers()));
  }

  /** Some servers of media answer 206 with all of a file, though no range was asked for. */
  private static boolean isWhole(Transport.Reply reply) {
    if (reply.status() != 206) {
      return reply.status() / 100 == 2;
    }
    Matcher range = WHOLE_RANGE.matcher(String.valueOf(reply.headers().get("Content-Range")));
    return range.matches() && Long.parseLong(range.group(1)) + 1 == Long.parseLong(range.group(2));
  }

  private String quote(Transport.Reply reply) throws IOException {
    String text =
        settings.quotesErrors() && reply.status() >= 400
            ? new String(decoded(reply).readNBytes(2000), UTF_8).strip()
            : "";
    return text.matches("\\{.{1,500}") ? " " + text : "";
  }

  /** An object store sends whatever encoding an upload named, so the body must agree. */
  private static InputStream decoded(Transport.Reply reply) throws IOException {
    boolean isLabelled =
        String.valueOf(reply.headers().get("Content-Encoding")).matches("(?i)(x-)?gzip");
    return isLabelled ? Gunzip.ifPacked(reply.body()) : reply.body();
  }
}
