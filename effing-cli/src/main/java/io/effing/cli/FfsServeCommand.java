package io.effing.cli;

import com.sun.net.httpserver.HttpServer;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.cli.internal.serve.RenderService;
import io.effing.cli.internal.serve.Signals;
import io.effing.cli.internal.serve.SigningSettings;
import io.effing.server.FfsHttpHandler;
import io.effing.server.FfsServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code effing ffs serve}. */
@Command(
    name = "serve",
    description = "Runs the render server, as $FFS_API_KEY, $FFS_BASE_URL and their kin set it up.")
final class FfsServeCommand extends Subcommand {
  /** Requests beyond this many wait to be read. */
  private static final int MOST_REQUESTS = 1024;

  @Mixin ListenFlags listening = new ListenFlags();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: $FFS_PORT, else $PORT, else 2000.")
  @Nullable Integer port;

  @Option(
      names = "--cache-dir",
      paramLabel = "DIR",
      description = "Where to keep the pieces of videos. Default: ~/.cache/effing/renders.")
  @Nullable Path cacheDir;

  @Mixin TransitionsFlag transitions = new TransitionsFlag();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Duration grace = listening.grace();
    SigningSettings variables = root().environment;
    String named = variables.get("FFS_PORT").or(() -> variables.get("PORT")).orElse("2000").strip();
    if (port == null && !named.matches("\\d{1,5}")) {
      throw new IllegalArgumentException(
          "FFS_PORT or PORT must be from 0 to 65535, got \"" + named + '"');
    }
    FfsServer.Builder settings = RenderService.settings(variables, transitions.load());
    HttpServer http =
        Exchanges.listen(listening.host, port == null ? Integer.parseInt(named) : port);
    if (variables.get("FFS_BASE_URL").isEmpty()) {
      settings.baseUrl("http://localhost:" + http.getAddress().getPort());
    }
    Optional.ofNullable(cacheDir)
        .ifPresent(folder -> settings.renderer(renderer -> renderer.cache(folder)));
    FfsServer server = RenderService.build(settings);
    ExecutorService threads = Exchanges.threads(MOST_REQUESTS);
    http.createContext("/", new FfsHttpHandler(server));
    http.setExecutor(threads);
    http.start();

    CountDownLatch stopped = new CountDownLatch(1);
    Signals.onTerminate(
        () -> {
          server.stop(grace);
          http.stop(1); // for the last bytes of the last answers
          threads.shutdownNow();
          stopped.countDown();
        });

    err().println("Rendering on " + listening.host + ":" + http.getAddress().getPort());
    stopped.await();
    return 0;
  }
}
