package io.effing.media.internal.fetch;

import io.effing.annie.Frames;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fetches a URL of any allowed scheme. A host's resolver is asked before the web. */
public final class SourceFetcher implements Fetcher {
  /**
   * The hosts that LocalFunctions and the manual make up. A proxy may know others under .invalid.
   */
  private static final Pattern NO_SUCH_HOST =
      Pattern.compile("https://(functions|frames)\\.invalid/");

  private final WorkFolder folder;
  private final Rules rules;
  private final Fetcher web;

  /** Writes a source and returns true, or returns false for a URL that is not its own. */
  public interface Resolver {
    boolean resolve(String url, OutputStream out) throws Exception;
  }

  /**
   * What may be read, and how much of it.
   *
   * @param localFolder the one that local files must be in, or null for anywhere
   */
  public record Rules(
      ByteLimit limit,
      boolean allowLocalFiles,
      @Nullable Path localFolder,
      @Nullable Resolver resolver) {}

  public SourceFetcher(WorkFolder folder, Rules rules, Fetcher web) {
    this.folder = folder;
    this.rules = rules;
    this.web = web;
  }

  @Override
  public Fetched fetch(String url) throws IOException {
    if (LocalUrls.isData(url)) {
      return new Fetched(folder.write(rules.limit(), out -> out.write(LocalUrls.decodeData(url))));
    }
    if (LocalUrls.isFile(url)) {
      if (!rules.allowLocalFiles()) {
        throw new MediaException("local files are not allowed (allowLocalFiles)");
      }
      return new Fetched(folder.copy(allowed(LocalUrls.pathOf(url)), rules.limit()));
    }
    Resolver resolver = rules.resolver();
    if (resolver != null) {
      AtomicBoolean resolved = new AtomicBoolean();
      AtomicReference<LiveFrames> frames = new AtomicReference<>();
      WorkFile content =
          folder.write(
              rules.limit(),
              out -> resolved.set(resolve(resolver, url, new ResolverOutput(out, frames))));
      if (resolved.get()) {
        return new Fetched(content, () -> {}, frames.get());
      }
    }
    if (NO_SUCH_HOST.matcher(url).lookingAt()) {
      throw new MediaException(
          "its host cannot exist, so it needs a resolver, such as that of LocalFunctions, and none took it");
    }
    return web.fetch(url);
  }

  /** It says the same of all that is outside the folder, whether it exists or not. */
  private Path allowed(Path file) throws IOException {
    Path within = rules.localFolder();
    Path real = within != null && Files.exists(file) ? file.toRealPath() : file;
    if (within != null && !(Files.exists(real) && real.startsWith(within.toRealPath()))) {
      throw new MediaException(
          "it is not among the files that this renderer reads (allowLocalFiles)");
    }
    return real;
  }

  private static boolean resolve(Resolver resolver, String url, OutputStream out)
      throws IOException {
    try {
      return resolver.resolve(url, out);
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    } catch (Exception e) {
      throw new MediaException(Wording.withPath(e), e);
    }
  }

  private static final class ResolverOutput extends FilterOutputStream implements Frames.Receiver {
    private final AtomicReference<LiveFrames> received;

    ResolverOutput(OutputStream out, AtomicReference<LiveFrames> received) {
      super(out);
      this.received = received;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void receive(Frames frames) {
      received.set(new LiveFrames(frames));
    }
  }
}
