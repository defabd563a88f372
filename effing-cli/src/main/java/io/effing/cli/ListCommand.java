package io.effing.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.fn.Fn;
import io.effing.fn.FnRuntime;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code effing list}. */
@Command(
    name = "list",
    description = "Lists the functions, with their props. A ? marks an optional one.")
final class ListCommand extends Subcommand {
  @Mixin FunctionFlags source = new FunctionFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    source.readDotEnv();
    FnRuntime runtime = FunctionFlags.local(source.load()).runtime();
    List<Fn<?>> functions = UserFunctions.all(runtime);
    int width = functions.stream().mapToInt(function -> function.id().length()).max().orElse(1);
    for (Fn<?> function : functions) {
      JsonNode schema = Exchanges.JSON.readTree(function.propsSchema().toJson());
      Set<String> required = new HashSet<>();
      schema.path("required").forEach(name -> required.add(name.asText()));
      String props =
          schema.path("properties").properties().stream()
              .map(prop -> prop.getKey() + (required.contains(prop.getKey()) ? "" : "?"))
              .collect(joining(", "));
      out()
          .println(
              (function.kind()
                      + "  "
                      + function.id()
                      + " ".repeat(width + 2 - function.id().length())
                      + props)
                  .strip());
    }
    return 0;
  }
}
