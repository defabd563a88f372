package io.effing.fn.internal.hosting;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** What servlet containers need to be told, and asked. */
public final class Servlets {
  private Servlets() {}

  /** Returns the raw path below the one that the servlet is mapped to. */
  public static String path(HttpServletRequest request) {
    // As the default servlet, its own path is the whole of the request's.
    String mount =
        request.getContextPath() + (request.getPathInfo() == null ? "" : request.getServletPath());
    return Mount.below(mount, request.getRequestURI());
  }

  /** Sets the status and the headers, and returns the stream for the body. */
  public static OutputStream start(
      HttpServletResponse response, int status, Map<String, String> headers) throws IOException {
    response.setStatus(status);
    headers.forEach(response::setHeader);
    return response.getOutputStream();
  }

  /** Undertow would end the response as if it were whole. */
  public static void hangUp(HttpServletRequest request, IOException failure) {
    try {
      Object context =
          Class.forName(
                  "io.undertow.servlet.handlers.ServletRequestContext",
                  true,
                  request.getServletContext().getClass().getClassLoader())
              .getMethod("requireCurrent")
              .invoke(null);
      Object exchange = context.getClass().getMethod("getExchange").invoke(context);
      ((Closeable) exchange.getClass().getMethod("getConnection").invoke(exchange)).close();
    } catch (ClassNotFoundException e) {
      // Other containers hang up by themselves.
    } catch (ReflectiveOperationException | IOException e) {
      failure.addSuppressed(e);
    }
  }
}
