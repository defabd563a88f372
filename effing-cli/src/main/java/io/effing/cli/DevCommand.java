package io.effing.cli;

import com.sun.net.httpserver.HttpServer;
import io.effing.cli.internal.preview.PreviewServer;
import io.effing.cli.internal.preview.PreviewSettings;
import io.effing.cli.internal.preview.Reloader;
import io.effing.cli.internal.project.MavenProject;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.cli.internal.serve.SigningSettings;
import io.effing.ffs.RenderOptions;
import io.effing.serde.Serde;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code effing dev}. */
@Command(
    name = "dev",
    description =
        "Previews the functions in your browser. In a project, saving a file reloads them.")
final class DevCommand extends Subcommand {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int USUAL_PORT = 3839;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address to listen on, such as 0.0.0.0 in a container. Default: 127.0.0.1.")
  String host = LOOPBACK;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: the first that is free, from 3839 on.")
  @Nullable Integer port;

  @Mixin FunctionFlags source = new FunctionFlags();
  @Mixin RenderFlags rendering = new RenderFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    source.readDotEnv();
    SigningSettings environment = root().environment;
    Serde serde =
        environment.serde(
            environment.get("SECRET_KEY").orElseGet(() -> UUID.randomUUID().toString()));
    RenderOptions options = rendering.options();
    try (MavenProject project = source.project().orElse(null)) {
      HttpServer http =
          port == null ? Exchanges.listenFrom(host, USUAL_PORT) : Exchanges.listen(host, port);
      try (PreviewServer server =
          new PreviewServer(
              http,
              host,
              new PreviewSettings(serde, rendering::renderer, options, err()::println))) {
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        if (project == null) {
          server.show(source.load(), () -> {});
        }
        Reloader reloader =
            project == null
                ? null
                : new Reloader(project, source::loadWith, server, err()::println);
        err().println("Previewing at " + server.baseUrl);
        if (!http.getAddress().getAddress().isLoopbackAddress()) {
          warn(
              "whoever can reach "
                  + host
                  + " can run your functions, and read your photos and footage through their props");
        }
        if (reloader == null) {
          new CountDownLatch(1).await();
        } else {
          reloader.watch();
        }
      }
    }
    return 0;
  }
}
