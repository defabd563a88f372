package io.effing.cli.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a project's Java in this JVM. Its dependencies stay open from one time to the next. */
final class SourceCompiler implements AutoCloseable {
  private static final int MOST_ERRORS = 10;

  private final JavaCompiler javac = requireNonNull(ToolProvider.getSystemJavaCompiler());
  private final StandardJavaFileManager files =
      javac.getStandardFileManager(null, Locale.ROOT, null);
  private final List<String> options;
  private final Path project;

  SourceCompiler(List<String> options, Path project) {
    this.options = options;
    this.project = project;
  }

  /** A JRE has none. */
  static boolean isAvailable() {
    return ToolProvider.getSystemJavaCompiler() != null;
  }

  /** All of them each time: that is quick, and no class is left over or out of date. */
  void compile(List<Path> sources, Path into) throws IOException {
    if (sources.isEmpty()) {
      return;
    }
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(into));
    files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(into));
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    StringWriter more = new StringWriter();
    try {
      if (!javac
          .getTask(more, files, problems, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call()) {
        String errors =
            problems.getDiagnostics().stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .limit(MOST_ERRORS)
                .map(problem -> problem.toString().replace(project + File.separator, ""))
                .collect(joining("\n"));
        throw new IOException("the project does not build:\n" + (errors.isEmpty() ? more : errors));
      }
    } finally {
      files.flush(); // forgets the text of the sources
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
