package io.effing.cli;

import io.effing.cli.internal.console.Failures;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands can reach. */
abstract class Subcommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it
  CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(Object warning) {
    err().println("warning: " + Failures.forCommand(warning.toString()));
  }

  final Main.Effing root() {
    return (Main.Effing) spec.root().userObject();
  }
}
