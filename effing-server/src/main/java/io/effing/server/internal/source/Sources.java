package io.effing.server.internal.source;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.ffs.SourceResolver;
import io.effing.media.internal.fetch.Freshness;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.LocalUrls;
import io.effing.media.internal.fetch.UrlSecrets;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;

/** The sources in the store. Jobs that want the same one at once share its download. */
public final class Sources {
  /** How a source came to be at hand. */
  public enum Outcome {
    HIT,
    CACHED,
    NO_STORE
  }

  private final Storage storage;
  private final Web web;
  private final Map<String, SourceResolver> inProcess;
  private final Path temporaryFolder;
  private final Map<String, CompletableFuture<Outcome>> underWay = new ConcurrentHashMap<>();

  /** The resolvers are by the prefixes of their URLs. */
  public Sources(
      Storage storage, Web web, Map<String, SourceResolver> inProcess, Path temporaryFolder) {
    this.storage = storage;
    this.web = web;
    this.inProcess = inProcess;
    this.temporaryFolder = temporaryFolder;
  }

  public boolean isInProcess(String url) {
    return resolverOf(url).isPresent();
  }

  public boolean has(String url) throws IOException {
    return storage.find(Keys.keyOfSource(url)).isPresent();
  }

  /** Returns the data of the answer. */
  public ObjectNode purge(List<Order.Source> sources) throws IOException {
    int purged = 0;
    for (Order.Source source : sources) {
      purged += has(source.url()) ? 1 : 0;
      storage.store.delete(Keys.keyOfSource(source.url()));
    }
    return Json.object("purged", purged, "total", sources.size());
  }

  /**
   * Stores a source. A failure to fetch it is a {@link Fault}, and one of the store is not.
   *
   * @param received hears how many bytes have come, if it is this call that fetches them
   */
  public Outcome warm(String url, LongConsumer received) throws IOException {
    CompletableFuture<Outcome> own = new CompletableFuture<>();
    for (CompletableFuture<Outcome> other; (other = underWay.putIfAbsent(url, own)) != null; ) {
      try {
        return Waits.await(other);
      } catch (CancellationException e) {
        // Its job was stopped, which says nothing of the source.
      }
    }
    try {
      own.complete(has(url) ? Outcome.HIT : store(url, received));
    } catch (Fault e) {
      own.completeExceptionally(e);
    } finally {
      underWay.remove(url);
      own.cancel(false);
    }
    return Waits.await(own);
  }

  /** Gives the renderer any source. Its own cache would keep what a purge cannot reach. */
  public boolean resolve(String url, OutputStream out) throws Exception {
    Optional<SourceResolver> resolver = resolverOf(url);
    if (resolver.isPresent() && resolver.get().resolve(url, out)) {
      return true;
    }
    Optional<InputStream> stored = open(url);
    if (stored.isPresent()) {
      try (InputStream in = stored.get()) {
        Waits.copy(in, out);
      }
    } else {
      try (WorkFolder folder = WorkFolder.create(temporaryFolder)) {
        Waits.copy(
            download(url, folder, web.downloads.limit(), bytes -> {}).body().orElseThrow().file(),
            out);
      }
    }
    return true;
  }

  /** Returns what a URL holds now, whatever the store has. */
  public WorkFile fetch(String url, WorkFolder folder, ByteLimit limit) throws IOException {
    try {
      if (LocalUrls.isData(url)) {
        return folder.write(limit, out -> out.write(LocalUrls.decodeData(url)));
      }
      return isInProcess(url)
          ? folder.write(limit, out -> run(url, out))
          : download(url, folder, limit, bytes -> {}).body().orElseThrow();
    } catch (MediaException e) {
      throw failed(url, e);
    }
  }

  private void run(String url, OutputStream out) throws IOException {
    try {
      resolve(url, out);
    } catch (Exception e) {
      throw new MediaException(Wording.reason(e), e);
    }
  }

  private Outcome store(String url, LongConsumer received) throws IOException {
    try (WorkFolder folder = WorkFolder.create(temporaryFolder)) {
      HttpFetcher.Answer<WorkFile> answer;
      try {
        answer = download(url, folder, web.downloads.limit(), received);
      } catch (MediaException e) {
        throw failed(url, e);
      }
      if (answer.forbidsStoring()) {
        return Outcome.NO_STORE;
      }
      storage.add(Keys.keyOfSource(url), answer.body().orElseThrow().file());
      return Outcome.CACHED;
    }
  }

  private HttpFetcher.Answer<WorkFile> download(
      String url, WorkFolder folder, ByteLimit limit, LongConsumer received) throws IOException {
    return web.downloads.get(
        url,
        Freshness.UNKNOWN,
        Deadline.NONE,
        body -> folder.write(limit, out -> body.writeTo(new Counted(out, received))));
  }

  private Optional<InputStream> open(String url) throws IOException {
    try {
      return has(url)
          ? Optional.of(storage.store.open(Keys.keyOfSource(url), 0))
          : Optional.empty();
    } catch (
        IOException e) { // it was purged just now, or the store is down, and its origin may not be
      return Optional.empty();
    }
  }

  private Optional<SourceResolver> resolverOf(String url) {
    return inProcess.entrySet().stream()
        .filter(each -> url.startsWith(each.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Fault failed(String url, MediaException cause) {
    return Fault.fetchFailed(UrlSecrets.removed(url) + ": " + cause.getMessage(), cause);
  }

  private static final class Counted extends FilterOutputStream {
    private final LongConsumer listener;
    private long bytes;

    Counted(OutputStream out, LongConsumer listener) {
      super(out);
      this.listener = listener;
      listener.accept(0);
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
      out.write(data, offset, length);
      bytes += length;
      listener.accept(bytes);
    }
  }
}
