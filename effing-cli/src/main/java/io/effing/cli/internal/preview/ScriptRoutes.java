package io.effing.cli.internal.preview;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import io.effing.cli.internal.console.Failures;
import io.effing.fn.Bounds;
import io.effing.fn.Fn;
import io.effing.fn.FnCall;
import io.effing.fn.FnRequestException;
import io.effing.fn.FnResponse;
import io.effing.fn.FnRuntime;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers curl and scripts with what a function makes of its preview props, unsigned. */
final class ScriptRoutes {
  static final String PREFIX = "/preview/";

  private static final Pattern ROUTE =
      Pattern.compile(
          PREFIX + "(image(?=.*\\.bytes$)|annie(?=.*\\.tar$)|effie(?=.*\\.json$))/(.+)\\.\\w+");

  private ScriptRoutes() {}

  /** The error is that of a build since these functions were loaded, if any. */
  static void answer(HttpExchange exchange, PreviewFunctions functions, String buildError)
      throws Exception {
    Matcher route = ROUTE.matcher(exchange.getRequestURI().getPath());
    if (!route.matches()) {
      throw new FnRequestException(
          404,
          "The routes are /preview/image/ID.bytes, /preview/annie/ID.tar and /preview/effie/ID.json");
    }
    if (!exchange.getRequestMethod().matches("GET|HEAD")) {
      exchange.getResponseHeaders().set("Allow", "GET, HEAD");
      throw new FnRequestException(405, "It answers GET");
    }
    if (!buildError.isEmpty()) {
      String first =
          buildError
              .replaceFirst("^the project does not build:", "")
              .strip()
              .replaceAll("\\s+", " ")
              .replaceAll("[^ -~]", "?");
      exchange
          .getResponseHeaders()
          .set("Effing-Build-Error", first.substring(0, Math.min(1000, first.length())));
    }
    Fn<?> function = functions.find(route.group(1), route.group(2));
    Map<String, String> query = Requests.query(exchange);
    FnCall call =
        FnCall.of(
            function.kind(),
            function.id(),
            function.previewProps(),
            bounds(query, function.previewBounds()));
    // Through a container's port or from another machine, its sources are at another address too.
    FnRuntime runtime =
        functions.runtimeAt("http://" + exchange.getRequestHeaders().getFirst("Host"));
    try (FnResponse response = runtime.run(call)) {
      ResponseBody body =
          new ResponseBody(exchange, requireNonNull(response.headers().get("Content-Type")));
      response.writeTo(body);
      body.finish();
    } catch (Exception e) {
      // An annie that has begun cannot say why it is cut short.
      functions.settings.notes().accept("effing: " + call + " failed: " + Failures.locate(e));
      throw e;
    }
  }

  private static Bounds bounds(Map<String, String> query, Bounds usual) {
    String width = query.getOrDefault("w", "");
    String height = query.getOrDefault("h", "");
    try {
      return new Bounds(
          width.isEmpty() ? usual.width() : Integer.parseInt(width),
          height.isEmpty() ? usual.height() : Integer.parseInt(height));
    } catch (IllegalArgumentException e) {
      throw new FnRequestException(
          400, "w and h must be whole numbers from 1 to 8192, got w=" + width + " and h=" + height);
    }
  }
}
