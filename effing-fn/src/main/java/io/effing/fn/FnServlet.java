package io.effing.fn;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;

/**
 * Serves functions from a Jakarta Servlet container. Map it to a path such as {@code /fn/*}. The
 * application brings the Servlet API; nothing else in this module needs it. To declare it by an
 * annotation or in {@code web.xml}, subclass it with a constructor that makes the handler.
 */
public class FnServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final transient FnHandler handler;

  /** Answers {@code /{kind}/{token}} below the path that it is mapped to. */
  public FnServlet(FnHandler handler) {
    this.handler = requireNonNull(handler, "handler");
  }

  /** An exception after the response is committed makes the container break the connection. */
  @Override
  protected final void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    // As the default servlet, its own path is the whole of the request's.
    String mount =
        request.getContextPath() + (request.getPathInfo() == null ? "" : request.getServletPath());
    try {
      handler.handle(
          request.getMethod(),
          Mount.below(mount, request.getRequestURI()),
          (status, headers) -> {
            response.setStatus(status);
            headers.forEach(response::setHeader);
            return response.getOutputStream();
          });
    } catch (IOException e) {
      hangUp(request, e);
      throw e;
    }
  }

  /** Undertow would end the response as if it were whole. */
  private static void hangUp(HttpServletRequest request, IOException failure) {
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
