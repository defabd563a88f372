package io.effing.cli;

import io.effing.cli.internal.project.MavenProject;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.LocalFunctions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say whose functions a command runs. Without them, those beside the command. */
final class FunctionFlags {

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Your functions' jars and folders, as for java -cp.")
  @Nullable String classpath;

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "Your Maven project, which is compiled if it has changed.")
  @Nullable Path project;

  Optional<MavenProject> project() throws IOException {
    return project == null ? Optional.empty() : Optional.of(new MavenProject(project));
  }

  FnLoader load() throws IOException, InterruptedException {
    List<Path> places = new ArrayList<>();
    Optional<MavenProject> maven = project();
    if (maven.isPresent()) {
      places.addAll(maven.get().classpath());
    }
    for (String entry :
        classpath == null ? new String[0] : classpath.split(File.pathSeparator, -1)) {
      places.addAll(UserFunctions.expand(entry));
    }
    return UserFunctions.load(places);
  }

  /** For commands that make files, and need no secret. */
  LocalFunctions loadLocal() throws IOException, InterruptedException {
    LocalFunctions functions = LocalFunctions.of(load()).withLocalFiles();
    FnRuntime.setDefault(functions.runtime());
    return functions;
  }
}
