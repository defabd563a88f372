package io.effing.cli;

import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Starts the {@code effing} command. */
public final class Main {
  private Main() {}

  @Command(
      name = "effing",
      description = "Makes images, animations and videos from Java functions.",
      subcommands = {RenderCommand.class, FfsCommand.class})
  static final class Effing {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;

    @Option(
        names = "--debug",
        scope = ScopeType.INHERIT,
        description = "Show the stack trace of a failure.")
    boolean debug;
  }

  /** Exits with 0 on success, 1 on a failure, and 2 on a mistake in the arguments. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    Effing root = new Effing();
    return new CommandLine(root)
        .setExpandAtFiles(false) // --props has its own meaning for @FILE
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, args) -> {
              CommandLine command = e.getCommandLine();
              command.getErr().println("effing: " + e.getMessage());
              command
                  .getErr()
                  .println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
              return 2;
            })
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              Throwable failure =
                  e instanceof CommandLine.ExecutionException || e instanceof UncheckedIOException
                      ? Objects.requireNonNullElse(e.getCause(), e)
                      : e;
              command.getErr().println("effing: " + Failures.describe(failure));
              if (root.debug) {
                failure.printStackTrace(command.getErr());
              }
              return 1;
            });
  }
}
