package io.effing.cli;

import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.LocalFunctions;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say whose functions a command runs. Without them, those beside the command. */
final class FunctionSource {
  /** By which stack frames of a user's code can be told. */
  static final String LOADER_NAME = "functions";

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

  /** It asks the command's own classes first, but lists only the user's functions. */
  private static final class UserClasses extends URLClassLoader {
    UserClasses(URL[] places) {
      super(LOADER_NAME, places, FunctionSource.class.getClassLoader());
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.startsWith("META-INF/services/io.effing.fn.")
          ? findResources(name)
          : super.getResources(name);
    }
  }

  Optional<MavenProject> project() throws IOException {
    return project == null ? Optional.empty() : Optional.of(new MavenProject(project));
  }

  /** Also makes their class loader this thread's, from which the threads that it starts get it. */
  FnLoader load() throws IOException, InterruptedException {
    List<Path> places = new ArrayList<>();
    Optional<MavenProject> maven = project();
    if (maven.isPresent()) {
      places.addAll(maven.get().classpath());
    }
    for (String entry :
        classpath == null ? new String[0] : classpath.split(File.pathSeparator, -1)) {
      places.addAll(expand(entry));
    }
    URL[] urls = new URL[places.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = places.get(i).toUri().toURL();
    }
    ClassLoader classes =
        urls.length == 0 ? FunctionSource.class.getClassLoader() : new UserClasses(urls);
    Thread.currentThread().setContextClassLoader(classes);
    FnLoader loader;
    try {
      loader = FnLoader.services(classes);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IOException(
          "cannot load the functions: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()),
          e);
    }
    if (Stream.of(FnKind.values()).allMatch(kind -> loader.list(kind).isEmpty())) {
      throw new IOException(
          urls.length == 0
              ? "there are no functions; give yours with --project or --classpath, or start some with 'effing new DIR'"
              : "there are no functions; name their classes in META-INF/services/io.effing.fn.Fn");
    }
    return loader;
  }

  /** For commands that make files, and need no secret. */
  LocalFunctions loadLocal() throws IOException, InterruptedException {
    LocalFunctions functions = LocalFunctions.of(load());
    FnRuntime.setDefault(functions.runtime());
    return functions;
  }

  private static List<Path> expand(String entry) throws IOException {
    boolean isWildcard = entry.endsWith("*");
    Path place = Path.of(isWildcard ? entry.substring(0, entry.length() - 1) : entry);
    if (!Files.exists(place)) {
      throw new IOException("--classpath has " + entry + ", but there is no such file or folder");
    }
    if (!isWildcard) {
      return entry.isEmpty() ? List.of() : List.of(place);
    }
    try (Stream<Path> files = Files.list(place)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
