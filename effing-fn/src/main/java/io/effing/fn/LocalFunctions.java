package io.effing.fn;

import io.effing.serde.Serde;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * Functions that call each other within this process, so that neither a server nor a secret is
 * needed to test them or to make a video of them.
 *
 * <pre>{@code
 * LocalFunctions functions = LocalFunctions.of(FnLoader.services());
 * Renderer renderer = Renderer.builder().resolver(functions::resolve).build();
 * renderer.render(new Promo().run(props, functions.context(bounds)), Path.of("promo.mp4"));
 * }</pre>
 *
 * <p>Its URLs name a host that cannot exist, and have no limit on their length. Instances are
 * immutable and safe to share between threads.
 */
public final class LocalFunctions {
  private static final String BASE_URL = "https://functions.invalid";

  private final FnRuntime runtime;
  private final Serde serde;
  private final FnHandler handler;

  private LocalFunctions(FnRuntime runtime, Serde serde) {
    this.runtime = runtime;
    this.serde = serde;
    handler = FnHandler.of(runtime, serde);
  }

  /** Returns functions whose URLs only this instance accepts, so a prop cannot forge one. */
  public static LocalFunctions of(FnLoader loader) {
    return of(loader, UUID.randomUUID().toString());
  }

  /** Returns functions whose URLs every instance with this secret accepts, in any process. */
  public static LocalFunctions of(FnLoader loader, String secret) {
    Serde serde =
        Serde.builder(secret)
            .maxTokenLength(Integer.MAX_VALUE)
            .maxPayloadBytes(Integer.MAX_VALUE)
            .build();
    return new LocalFunctions(FnRuntime.of(loader, FnUrlBuilder.signed(serde, BASE_URL)), serde);
  }

  /** Returns a copy whose props {@linkplain FnRuntime#withLocalFiles() may name any file}. */
  public LocalFunctions withLocalFiles() {
    return new LocalFunctions(runtime.withLocalFiles(), serde);
  }

  /**
   * Returns a copy whose props {@linkplain FnRuntime#withLocalFiles(Path) may name the files within
   * a folder}.
   */
  public LocalFunctions withLocalFiles(Path folder) {
    return new LocalFunctions(runtime.withLocalFiles(folder), serde);
  }

  /** Returns the runtime that makes these URLs. */
  public FnRuntime runtime() {
    return runtime;
  }

  /** Returns a context in which to run one of the functions. */
  public FnContext context(Bounds bounds) {
    return FnContext.of(runtime, bounds);
  }

  /** Returns the call that a URL stands for, if it is one of these. */
  public Optional<FnCall> callOf(String url) {
    return url.startsWith(BASE_URL + "/")
        ? Optional.of(handler.verify(url.substring(BASE_URL.length())))
        : Optional.empty();
  }

  /**
   * Writes what one of these URLs stands for and returns true, or returns false for any other URL.
   * It has the shape of the renderer's {@code SourceResolver}.
   *
   * @throws IOException if the function fails, with its name in the message
   */
  public boolean resolve(String url, OutputStream out) throws IOException {
    Optional<FnCall> call = callOf(url);
    if (call.isEmpty()) {
      return false;
    }
    try (FnResponse response = runtime.run(call.get())) {
      response.writeTo(out);
      return true;
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new IOException(call.get() + " failed: " + Reasons.of(e), e);
    }
  }
}
