package io.effing.cli;

import io.effing.cli.internal.project.DotEnv;
import io.effing.cli.internal.project.MavenProject;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.cli.internal.serve.SigningSettings;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.LocalFunctions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The flags that say whose functions a command runs. Without them, those of the project that it is
 * run in, or else those beside the command.
 */
final class FunctionFlags {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it
  CommandSpec command;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Your functions' jars and folders, as for java -cp.")
  @Nullable String classpath;

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description =
          "Your Maven project, which is compiled if it has changed. Default: the one that you are in.")
  @Nullable Path project;

  /** The caller closes it. */
  Optional<MavenProject> project() throws IOException {
    Path folder = folder().orElse(null);
    return folder == null
        ? Optional.empty()
        : Optional.of(new MavenProject(folder, subcommand().err()::println));
  }

  /**
   * Adds the variables of the project's .env, or else the working folder's, to those that are set.
   */
  void readDotEnv() throws IOException {
    Main.Effing root = subcommand().root();
    Path folder = folder().or(() -> root.workingFolder).orElse(null);
    if (folder != null) {
      Map<String, String> all =
          new HashMap<>(DotEnv.read(folder.resolve(".env"), subcommand()::warn));
      all.keySet().removeAll(root.environment.variables().keySet());
      if (!DotEnv.export(all)) {
        subcommand()
            .warn("functions will not see the variables of .env, as Java did not let them be set");
      }
      all.putAll(root.environment.variables());
      root.environment = new SigningSettings(all);
    }
  }

  FnLoader load() throws IOException, InterruptedException {
    try (MavenProject maven = project().orElse(null)) {
      return loadWith(maven == null ? List.of() : maven.classpath());
    } catch (UserFunctions.NoneException e) {
      if (project != null || classpath != null || UserFunctions.besideTheCommand().isEmpty()) {
        throw e;
      }
      return loadWith(List.of());
    }
  }

  /**
   * The example functions stay within reach in a project's folder, unless it has one of that name.
   */
  FnLoader loadFor(FunctionArguments wanted) throws IOException, InterruptedException {
    FnLoader own = load();
    boolean isExample =
        !own.has(wanted.kind, wanted.id)
            && project == null
            && classpath == null
            && FnLoader.services(Main.class.getClassLoader()).has(wanted.kind, wanted.id);
    return isExample ? loadWith(List.of()) : own;
  }

  /** Loads those of a project's class path, and of --classpath. */
  FnLoader loadWith(List<Path> ofProject) throws IOException {
    List<Path> places = new ArrayList<>(ofProject);
    for (String entry :
        classpath == null ? new String[0] : classpath.split(File.pathSeparator, -1)) {
      places.addAll(UserFunctions.expand(entry));
    }
    return UserFunctions.load(places);
  }

  /** For commands that make files, and need no secret. */
  static LocalFunctions local(FnLoader loader) {
    LocalFunctions functions = LocalFunctions.of(loader).withLocalFiles();
    FnRuntime.setDefault(functions.runtime());
    return functions;
  }

  private Optional<Path> folder() throws IOException {
    Path working = subcommand().root().workingFolder.orElse(null);
    if (project != null || classpath != null || working == null) {
      return Optional.ofNullable(project);
    }
    // Whoever has put functions of their own beside the command means those.
    return MavenProject.around(working)
        .filter(
            folder ->
                UserFunctions.besideTheCommand().stream()
                    .allMatch(function -> function.getClass().getName().startsWith("io.effing.")));
  }

  private Subcommand subcommand() {
    return (Subcommand) command.userObject();
  }
}
