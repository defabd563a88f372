package io.effing.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.fn.Fn;
import io.effing.fn.FnKind;
import io.effing.fn.FnRuntime;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code effing list}. */
@Command(
    name = "list",
    description = "Lists the functions, with their props. A ? marks an optional one.")
final class ListCommand extends Subcommand {
  @Mixin FunctionSource source = new FunctionSource();

  @Override
  public Integer call() throws IOException, InterruptedException {
    FnRuntime runtime = source.loadLocal().runtime();
    List<Fn<?>> functions = all(runtime);
    int width = functions.stream().mapToInt(function -> function.id().length()).max().orElse(1);
    for (Fn<?> function : functions) {
      JsonNode schema = Exchange.JSON.readTree(function.propsSchema().toJson());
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

  static List<Fn<?>> all(FnRuntime runtime) {
    return Stream.of(FnKind.values())
        .<Fn<?>>flatMap(
            kind -> runtime.functionIds(kind).stream().map(id -> runtime.function(kind, id)))
        .toList();
  }
}
