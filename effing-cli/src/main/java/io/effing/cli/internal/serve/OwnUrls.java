package io.effing.cli.internal.serve;

import io.effing.cli.internal.console.Failures;
import io.effing.ffs.SourceResolver;
import io.effing.fn.FnCall;
import io.effing.fn.FnHandler;
import io.effing.fn.FnResponse;
import io.effing.fn.FnRuntime;
import java.io.IOException;
import java.io.OutputStream;

/** The signed URLs of this process's own functions, which a renderer here need not fetch. */
public record OwnUrls(String baseUrl, FnRuntime runtime, FnHandler handler) {
  public boolean has(String url) {
    return url.startsWith(baseUrl + "/");
  }

  /** Throws a refusal for any other URL. */
  public FnCall call(String url) {
    return handler.verify(has(url) ? url.substring(baseUrl.length()) : "");
  }

  /** It has the shape of a {@link SourceResolver}. */
  public boolean resolve(String url, OutputStream out) throws IOException {
    if (!has(url) || !url.substring(baseUrl.length()).matches("/(image|annie|effie)/[^/]*")) {
      return false;
    }
    FnCall call = call(url);
    try (FnResponse response = runtime.run(call)) {
      response.writeTo(out);
      return true;
    } catch (Exception e) {
      throw new IOException(call + " failed: " + Failures.locate(e), e);
    }
  }
}
