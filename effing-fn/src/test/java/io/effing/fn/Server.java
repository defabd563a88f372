package io.effing.fn;

import static org.assertj.core.api.Assertions.assertThatCode;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** A real server on loopback, with the functions at {@code /app/fn}. */
final class Server implements AutoCloseable {
  /** Tomcat reports each broken connection, and these tests break many. */
  private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

  enum Kind {
    JDK,
    TOMCAT
  }

  final int port;
  private final Runnable stop;

  Server(Kind kind, FnHandler handler) throws IOException, LifecycleException {
    if (kind == Kind.JDK) {
      ExecutorService threads = Executors.newCachedThreadPool();
      HttpServer server =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      server.createContext(Wire.MOUNT, new FnHttpHandler(handler));
      server.setExecutor(threads);
      server.start();
      port = server.getAddress().getPort();
      stop =
          () -> {
            server.stop(0);
            threads.shutdownNow();
          };
    } else {
      TOMCAT_LOG.setUseParentHandlers(false);
      Tomcat tomcat = new Tomcat();
      tomcat.setBaseDir(Path.of("target/tomcat").toAbsolutePath().toString());
      tomcat.setPort(0);
      tomcat
          .getConnector()
          .setProperty("address", InetAddress.getLoopbackAddress().getHostAddress());
      Context context = tomcat.addContext("/app", null);
      Tomcat.addServlet(context, "fn", new FnServlet(handler)).addMapping("/fn/*");

      tomcat.start();
      port = tomcat.getConnector().getLocalPort();
      stop =
          () ->
              assertThatCode(
                      () -> {
                        tomcat.stop();
                        tomcat.destroy();
                      })
                  .doesNotThrowAnyException();
    }
  }

  Wire wire() {
    return new Wire(port);
  }

  @Override
  public void close() {
    stop.run();
  }
}
