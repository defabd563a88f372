package io.effing.cli;

import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.console.Resources;
import io.effing.cli.internal.serve.SigningSettings;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
      scope = ScopeType.INHERIT,
      sortOptions = false,
      abbreviateSynopsis = true,
      usageHelpAutoWidth = true,
      subcommands = {
        NewCommand.class,
        DevCommand.class,
        ListCommand.class,
        ManualCommand.class,
        RenderCommand.class,
        BatchCommand.class,
        ServeCommand.class,
        UrlCommand.class,
        ValidateCommand.class,
        FfsCommand.class
      })
  static final class Effing {
    SigningSettings environment;

    /** Where a project and a .env are looked for, if anywhere. */
    final Optional<Path> workingFolder;

    Effing(SigningSettings environment, Optional<Path> workingFolder) {
      this.environment = environment;
      this.workingFolder = workingFolder;
    }

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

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

  /**
   * Exits with 0 on success, 1 on a failure, 2 on a mistake in the arguments, and 3 if rows of a
   * batch failed.
   */
  public static void main(String[] args) {
    run(args, Optional.of(Path.of("")));
  }

  static void run(String[] args, Optional<Path> workingFolder) {
    System.setProperty("java.awt.headless", "true");
    CommandLine effing = commandLine(System.getenv(), workingFolder);
    System.exit(
        Extras.run(args, effing.getOut(), effing.getErr()).orElseGet(() -> effing.execute(args)));
  }

  static CommandLine commandLine(Map<String, String> variables) {
    return commandLine(variables, Optional.empty());
  }

  static CommandLine commandLine(Map<String, String> variables, Optional<Path> workingFolder) {
    Effing root = new Effing(new SigningSettings(variables), workingFolder);
    CommandLine effing = new CommandLine(root);
    effing.getCommandSpec().versionProvider(() -> new String[] {"effing " + Resources.version()});
    return effing
        .setExecutionStrategy(Main::execute)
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
              command.getErr().println("effing: " + Failures.locate(failure));
              if (root.debug) {
                failure.printStackTrace(command.getErr());
              }
              return 1;
            });
  }

  /** picocli lets an Error through, and a function that is missing a class throws one. */
  private static int execute(CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (Error e) {
      throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), e.toString(), e);
    }
  }
}
