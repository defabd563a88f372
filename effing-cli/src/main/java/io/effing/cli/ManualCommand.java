package io.effing.cli;

import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.manual.FunctionReference;
import io.effing.cli.internal.manual.Manual;
import io.effing.cli.internal.project.UserFunctions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code effing manual}. */
@Command(
    name = "manual",
    description =
        "Prints the reference as Markdown, starting with your own functions. It suits coding agents too.")
final class ManualCommand extends Subcommand {
  @Parameters(
      paramLabel = "PAGE",
      description = "Print only these pages, such as canvas. Default: those for writing functions.")
  List<String> pages = new ArrayList<>();

  @Mixin FunctionFlags source = new FunctionFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder();
    if (pages.isEmpty()) {
      text.append(Manual.opening()).append(functions());
    }
    for (String page : pages.isEmpty() ? Manual.FOR_AUTHORS : pages) {
      text.append(Manual.page(page));
    }
    out().print(text);
    out().flush();
    return 0;
  }

  /** The manual is most needed when they do not build. */
  private String functions() throws IOException, InterruptedException {
    source.readDotEnv();
    try {
      return FunctionReference.of(UserFunctions.all(FunctionFlags.local(source.load()).runtime()));
    } catch (IOException e) {
      return "## The functions\n\nThey cannot be listed, as " + Failures.describe(e) + "\n\n";
    }
  }
}
