package io.effing.cli;

import com.sun.net.httpserver.HttpServer;
import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.cli.internal.serve.FunctionServer;
import io.effing.cli.internal.serve.OwnUrls;
import io.effing.cli.internal.serve.RenderService;
import io.effing.cli.internal.serve.Signals;
import io.effing.cli.internal.serve.SigningSettings;
import io.effing.fn.FnCall;
import io.effing.fn.FnHandler;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.serde.Serde;
import io.effing.server.FfsHttpHandler;
import io.effing.server.FfsServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code effing serve}. */
@Command(
    name = "serve",
    description =
        "Serves the functions to URLs signed with $SECRET_KEY. The URLs that they make start with $BASE_URL.")
final class ServeCommand extends Subcommand {
  @Mixin ListenFlags listening = new ListenFlags();

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "${env:PORT:-8080}",
      description = "Default: $PORT, else 8080.")
  int port;

  @Option(
      names = "--max-requests",
      paramLabel = "N",
      description = "Answer 503 beyond this many requests at once. Default: 256.")
  int maxRequests = 256;

  @Option(
      names = "--max-running",
      paramLabel = "N",
      description =
          "Start this many functions at once; other requests wait up to 30 s. Default: 4 for each core.")
  int maxRunning = 4 * Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--stall-timeout",
      paramLabel = "SECONDS",
      description = "Drop a client when a write to it blocks this long. Default: 120.")
  double stallTimeout = 120;

  @Option(
      names = "--media-dir",
      paramLabel = "DIR",
      description = "Let props name the files in this folder. Default: only URLs.")
  @Nullable Path mediaDir;

  @Option(
      names = "--ffs",
      description = "Also run the render server, below /ffs. It needs $FFS_API_KEY.")
  boolean ffs;

  @Mixin TransitionsFlag transitions = new TransitionsFlag();
  @Mixin FunctionFlags source = new FunctionFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Duration grace = listening.grace();
    if (maxRequests < 1 || maxRequests > 100_000 || maxRunning < 1 || !(stallTimeout > 0)) {
      throw new IllegalArgumentException(
          "--max-requests (up to 100000), --max-running and --stall-timeout must be above 0");
    }
    if (mediaDir != null && !Files.isDirectory(mediaDir)) {
      throw new IllegalArgumentException("--media-dir must be a folder, got " + mediaDir);
    }
    Serde serde = root().environment.serde();
    Optional<String> given = root().environment.get("BASE_URL");
    given.ifPresent(url -> SigningSettings.urls(serde, url));
    FnLoader loader = source.load();
    if (ffs && root().environment.get("FFS_API_KEY").isEmpty()) {
      throw new IllegalStateException(
          "--ffs needs FFS_API_KEY, or anyone could have videos rendered");
    }
    if (!ffs && transitions.folder != null) {
      throw new IllegalArgumentException(
          "--transitions needs --ffs, since without it nothing is rendered");
    }
    FfsServer.Builder rendering =
        ffs ? RenderService.settings(root().environment, transitions.load()) : null;
    HttpServer http = Exchanges.listen(listening.host, port);
    String local = "http://localhost:" + http.getAddress().getPort();
    if (given.isEmpty()) {
      warn("BASE_URL is not set, so the sources of compositions will be at " + local);
    }
    FnRuntime plain = FnRuntime.of(loader, SigningSettings.urls(serde, given.orElse(local)));
    FnRuntime runtime = mediaDir == null ? plain : plain.withLocalFiles(mediaDir);
    FnRuntime.setDefault(runtime);
    FnHandler handler = FnHandler.of(runtime, serde).withFailureListener(this::log);
    String mount = given.orElse(local).replaceFirst("^\\w+://[^/]*", "").replaceFirst("/+$", "");
    OwnUrls own = new OwnUrls(given.orElse(local).replaceFirst("/+$", ""), runtime, handler);
    Optional<FfsServer> renders =
        Optional.ofNullable(rendering).map(settings -> renderServer(settings, own));
    renders.ifPresent(
        each ->
            Stream.of("/ffs", mount + "/ffs")
                .distinct()
                .forEach(path -> http.createContext(path, new FfsHttpHandler(each))));
    FunctionServer server =
        new FunctionServer(
            http,
            handler,
            mount,
            new FunctionServer.Limits(
                maxRequests, maxRunning, Duration.ofSeconds(30), seconds(stallTimeout)));
    Signals.onTerminate(
        () -> {
          Instant end = Instant.now().plus(grace);
          renders.ifPresent(each -> each.stop(grace));
          server.stop(Duration.between(Instant.now(), end));
        });
    err()
        .println(
            "Serving "
                + UserFunctions.all(runtime).size()
                + " functions on "
                + listening.host
                + ":"
                + http.getAddress().getPort());
    server.awaitStop();
    return 0;
  }

  private FfsServer renderServer(FfsServer.Builder settings, OwnUrls own) {
    if (root().environment.get("FFS_BASE_URL").isEmpty()) {
      settings.baseUrl(own.baseUrl() + "/ffs");
    }
    for (FnKind kind : FnKind.values()) {
      settings.resolver(own.baseUrl() + "/" + kind + "/", own::resolve);
    }
    return RenderService.build(settings);
  }

  private void log(FnCall call, Throwable failure) {
    err()
        .println(
            Instant.now()
                + " "
                + call
                + " failed: "
                + Failures.locate(failure).replaceAll("\\p{Cc}+", " "));
    if (root().debug) {
      failure.printStackTrace(err());
    }
  }

  private static Duration seconds(double seconds) {
    return Duration.ofMillis(Math.round(1000 * Math.min(seconds, 1e9)));
  }
}
