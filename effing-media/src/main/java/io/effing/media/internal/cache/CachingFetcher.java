package io.effing.media.internal.cache;

import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.Fetcher;
import io.effing.media.internal.fetch.Freshness;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Optional;

/** Gets an http or https URL from the cache if HTTP's rules allow, and else from its server. */
public final class CachingFetcher implements Fetcher {
  /** Raise it when a change means that entries were kept by wrong rules. */
  private static final int RULES_VERSION = 2;

  private final HttpFetcher http;
  private final AddressRule rule;
  private final Cache cache;
  private final Workspace workspace;

  /** What was fetched under one rule for addresses is never given out under another. */
  public CachingFetcher(HttpFetcher http, AddressRule rule, Cache cache, Workspace workspace) {
    this.http = http;
    this.rule = rule;
    this.cache = cache;
    this.workspace = workspace;
  }

  @Override
  public Fetched fetch(String url) throws IOException {
    String key = "source " + RULES_VERSION + "\n" + rule + "\n" + url;
    Optional<Cache.Entry> stored = cache.get(key);
    Freshness known = stored.map(entry -> Freshness.parse(entry.note())).orElse(Freshness.UNKNOWN);
    if (stored.isPresent()) {
      http.limit().check(Files.size(stored.get().content().file()));
      if (known.isFresh(Instant.now())) {
        return new Fetched(stored.get().content());
      }
    }
    HttpFetcher.Answer<WorkFile> answer =
        http.get(
            url,
            known,
            workspace.lifetime().deadline(),
            body -> workspace.folder().write(http.limit(), body));
    WorkFile content = answer.body().orElseGet(() -> stored.orElseThrow().content());
    return new Fetched(
        content,
        () ->
            answer.freshness().ifPresent(freshness -> cache.put(key, freshness.toNote(), content)));
  }
}
