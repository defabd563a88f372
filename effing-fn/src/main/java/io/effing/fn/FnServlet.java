package io.effing.fn;

import static java.util.Objects.requireNonNull;

import io.effing.fn.internal.hosting.Servlets;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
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

    try {
      handler.handle(
          request.getMethod(),
          Servlets.path(request),
          (status, headers) -> Servlets.start(response, status, headers));
    } catch (IOException e) {
      Servlets.hangUp(request, e);
      throw e;
    }
  }
}
