package io.effing.cli.internal.project;

import io.effing.cli.internal.console.Failures;
import io.effing.fn.Fn;
import io.effing.fn.FnCall;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.LocalFunctions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;

/** Loads a user's functions from jars and folders. */
public final class UserFunctions {
  public static final String HOW_TO_BE_FOUND =
      "compile them with effing-processor, or name their classes in META-INF/services/io.effing.fn.Fn";

  private UserFunctions() {}

  /** There are no functions at all. */
  public static final class NoneException extends IOException {
    private static final long serialVersionUID = 1;

    NoneException(String message) {
      super(message);
    }
  }

  /**
   * Returns those that lie beside the command: the examples in the checkout, or a user's on its
   * class path.
   */
  public static List<Fn<?>> besideTheCommand() {
    return all(
        LocalFunctions.of(FnLoader.services(UserFunctions.class.getClassLoader())).runtime());
  }

  /** It asks the command's own classes first, but lists only the user's functions. */
  private static final class UserClasses extends URLClassLoader {
    UserClasses(URL[] places) {
      super(Failures.USER_CODE, places, UserFunctions.class.getClassLoader());
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.startsWith("META-INF/services/io.effing.fn.")
          ? findResources(name)
          : super.getResources(name);
    }
  }

  /**
   * With no places, gives those beside the command. Also makes their class loader this thread's,
   * from which the threads that it starts get it.
   */
  public static FnLoader load(List<Path> places) throws IOException {
    URL[] urls = new URL[places.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = places.get(i).toUri().toURL();
    }
    ClassLoader classes =
        urls.length == 0 ? UserFunctions.class.getClassLoader() : new UserClasses(urls);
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
      throw new NoneException(
          urls.length == 0
              ? "there are no functions; give yours with --project or --classpath, or start some with 'effing new DIR'"
              : "there are no functions; " + HOW_TO_BE_FOUND);
    }
    return loader;
  }

  /** Closes the jars of a class loader, if {@link #load} made it. */
  public static void unload(ClassLoader classes) {
    try {
      if (classes instanceof UserClasses own) {
        own.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a function's preview props, with any path in them resolved as in props that are given.
   */
  public static <P> P previewProps(Fn<P> function) {
    P props = function.previewProps();
    return function.propsSchema().toJson().contains("\"url-or-path\"")
        ? function
            .propsSchema()
            .parse(
                FnCall.of(function.kind(), function.id(), props, function.previewBounds()).props())
        : props;
  }

  public static List<Fn<?>> all(FnRuntime runtime) {
    return Stream.of(FnKind.values())
        .<Fn<?>>flatMap(
            kind -> runtime.functionIds(kind).stream().map(id -> runtime.function(kind, id)))
        .toList();
  }

  /** Returns what one entry of a class path stands for, as java -cp reads it. */
  public static List<Path> expand(String entry) throws IOException {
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
