package io.effing.cli;

import io.effing.cli.internal.serve.SigningSettings;
import io.effing.fn.Fn;
import io.effing.fn.FnRuntime;
import io.effing.serde.Serde;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code effing url}. */
@Command(
    name = "url",
    description = "Prints a function's URL below $BASE_URL, signed with $SECRET_KEY.")
final class UrlCommand extends Subcommand {
  @Mixin FunctionArguments subject = new FunctionArguments();
  @Mixin PropsFlag props = new PropsFlag();
  @Mixin FunctionFlags source = new FunctionFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    source.readDotEnv();
    Serde serde = root().environment.serde();
    String base =
        root()
            .environment
            .get("BASE_URL")
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "BASE_URL is not set; it is where the functions are served, such as http://localhost:8080"));
    FnRuntime runtime = FnRuntime.of(source.loadFor(subject), SigningSettings.urls(serde, base));
    Fn<?> function = subject.function(runtime);
    out()
        .println(
            runtime.url(
                subject.kind,
                subject.id,
                props.of(function, this::warn),
                subject.bounds(function, 1)));
    return 0;
  }
}
