package io.effing.cli;

import io.effing.cli.internal.project.StarterProject;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code effing new}. */
@Command(
    name = "new",
    description = "Starts a Maven project with one function of each kind, a test and a Dockerfile.")
final class NewCommand extends Subcommand {

  @Parameters(paramLabel = "DIR", description = "A folder that is empty, or not there yet.")
  Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {

    StarterProject.write(folder);
    String shown = folder.toString().matches("[\\w./-]+") ? folder.toString() : "'" + folder + "'";
    out().println("Made a project in " + folder + ". Next:");
    out().println("  cd " + shown);
    out().println("  effing dev");
    return 0;
  }
}
