package io.effing.server;

import io.effing.fn.internal.hosting.Servlets;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/**
 * Serves an {@link FfsServer} from a Jakarta Servlet container. Map it to a path such as {@code
 * /ffs/*}. The application brings the Servlet API, and stops the server.
 */
public class FfsServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final transient FfsServer server;

  /** Answers below the path that it is mapped to. */
  public FfsServlet(FfsServer server) {
    this.server = Objects.requireNonNull(server, "server");
  }

  @Override
  protected final void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {

    try {
      server.handle(
          request.getMethod(),
          FfsServer.target(Servlets.path(request), request.getQueryString()),
          name -> Optional.ofNullable(request.getHeader(name)),
          request.getInputStream(),
          (status, headers) -> Servlets.start(response, status, headers));
    } catch (IOException e) {
      Servlets.hangUp(request, e);
      throw e;
    }
  }
}
