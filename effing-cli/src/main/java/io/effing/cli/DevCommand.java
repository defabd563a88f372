package io.effing.cli;

import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.preview.PreviewServer;
import io.effing.cli.internal.project.MavenProject;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.cli.internal.serve.SigningSettings;
import io.effing.ffs.RenderOptions;
import io.effing.serde.Serde;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code effing dev}. */
@Command(
    name = "dev",
    description =
        "Previews the functions in your browser. With --project, saving a source file reloads them.")
final class DevCommand extends Subcommand {
  @Option(names = "--port", paramLabel = "N", description = "Default: 3839.")
  int port = 3839;

  @Mixin FunctionFlags source = new FunctionFlags();
  @Mixin RenderFlags rendering = new RenderFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Optional<MavenProject> project = source.project();
    SigningSettings environment = root().environment;
    Serde serde =
        environment.serde(
            environment.get("SECRET_KEY").orElseGet(() -> UUID.randomUUID().toString()));
    RenderOptions options = rendering.options();
    try (PreviewServer server =
        new PreviewServer(
            Exchanges.listen("127.0.0.1", port), serde, rendering::renderer, options)) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      if (project.isEmpty()) {
        server.show(source.load());
      }
      err().println("Previewing at " + server.baseUrl);
      for (String loaded = ""; ; Thread.sleep(250)) {
        String stamp = project.map(MavenProject::stamp).orElse("");
        if (!stamp.equals(loaded)) {
          loaded = stamp;
          reload(server);
        }
      }
    }
  }

  private void reload(PreviewServer server) throws InterruptedException {
    server.showBuilding();
    try {
      server.show(source.load());
      err().println("Loaded.");
    } catch (IOException | RuntimeException | LinkageError e) {
      server.showError(Failures.describe(e));
      err().println("effing: " + Failures.describe(e));
    }
  }
}
