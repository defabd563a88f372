package io.effing.spring;

import io.effing.ffs.SourceResolver;
import io.effing.fn.FnCall;
import io.effing.fn.FnHandler;
import io.effing.fn.FnRequestException;
import io.effing.fn.FnResponse;
import io.effing.fn.FnRuntime;
import java.io.OutputStream;

/**
 * Supplies the signed URLs of this application's functions to its own renders, without the network.
 */
record OwnUrls(String baseUrl, FnRuntime runtime, FnHandler handler) implements SourceResolver {
  @Override
  public boolean resolve(String url, OutputStream out) throws Exception {
    if (!url.startsWith(baseUrl + "/")) {
      return false;
    }
    FnCall call;
    try {
      call = handler.verify(url.substring(baseUrl.length()));
    } catch (FnRequestException e) { // it may be another path of the application
      return false;
    }
    try (FnResponse response = runtime.run(call)) {
      response.writeTo(out);
    }
    return true;
  }
}
