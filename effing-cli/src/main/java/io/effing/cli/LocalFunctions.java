package io.effing.cli;

import io.effing.ffs.SourceResolver;
import io.effing.fn.FnCall;
import io.effing.fn.FnHandler;
import io.effing.fn.FnLoader;
import io.effing.fn.FnResponse;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ServiceConfigurationError;
import java.util.UUID;

/**
 * The functions on the class path, behind signed URLs that never leave this process. Their secret
 * is new in each run, and their host is one that can never exist.
 */
final class LocalFunctions implements SourceResolver {
  private static final String BASE_URL = "https://functions.invalid";

  final FnRuntime runtime;

  private final FnHandler handler;

  LocalFunctions() {
    // No server has to take these URLs, so props may hold whole photos as data: URLs.
    Serde serde =
        Serde.builder(UUID.randomUUID().toString())
            .maxTokenLength(Integer.MAX_VALUE)
            .maxPayloadBytes(Integer.MAX_VALUE)
            .build();
    try {
      runtime = FnRuntime.of(FnLoader.services(), FnUrlBuilder.signed(serde, BASE_URL));
    } catch (ServiceConfigurationError e) {
      throw new IllegalStateException("cannot load the functions: " + e.getMessage(), e);
    }
    handler = FnHandler.of(runtime, serde);
    FnRuntime.setDefault(runtime);
  }

  @Override
  public boolean resolve(String url, OutputStream out) throws IOException {
    if (!url.startsWith(BASE_URL + "/")) {
      return false;
    }
    FnCall call = handler.verify(url.substring(BASE_URL.length()));
    try (FnResponse response = runtime.run(call)) {
      response.writeTo(out);
      return true;
    } catch (Exception e) {
      throw new IOException(call + " failed: " + Failures.describe(e), e);
    }
  }
}
