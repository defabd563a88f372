package io.effing.server;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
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
    String mount =
        request.getContextPath() + (request.getPathInfo() == null ? "" : request.getServletPath());
    try {
      server.handle(
          request.getMethod(),
          MountPath.target(mount, request.getRequestURI(), request.getQueryString()),
          name -> Optional.ofNullable(request.getHeader(name)),
          request.getInputStream(),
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
