package io.effing.cli.internal.project;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What one run of Maven has shown of how a project is built. It is read from Maven's log, which has
 * all that parents, profiles and properties come to. What is not recognised there is left to Maven.
 *
 * @param stamp of the files that only Maven can build, and of its dependencies, when it ran
 * @param options for javac, but for its output; with no source roots, only Maven can compile it
 * @param isPlain whether Maven does nothing but compile, and copy src/main/resources as it is
 */
record BuildPlan(
    String stamp,
    List<String> dependencies,
    List<String> options,
    List<String> sourceRoots,
    boolean isPlain) {
  private static final Pattern COMMAND_LINE =
      Pattern.compile("Command line options:\\s+\\[DEBUG] (.*)");
  private static final Pattern PLUGIN =
      Pattern.compile("(?m)^\\[INFO] --- (?:maven-)?(.+?)(?:-plugin)?:");
  private static final Pattern SOME_SOURCES = Pattern.compile("\\([fs]\\) (in|ex)cludes = \\[[^]]");
  private static final Set<String> PLAIN_PLUGINS =
      Set.of("dependency", "resources", "compiler", "enforcer");

  /** Linters need a JVM of Maven's kind, and a warning must not keep a picture from showing. */
  private static final Pattern LEFT_OUT =
      Pattern.compile("-(d|s|Werror|-should-stop.*|J.*|X(lint|plugin|D|ep).*)");

  /** Stands for the project's folder, whose name may look like an option. */
  private static final String FOLDER = "\0";

  static BuildPlan of(MavenRun maven, Path folder) {
    List<String> plugins =
        PLUGIN.matcher(maven.log).results().map(found -> found.group(1)).toList();
    List<Map.Entry<String, String>> given =
        COMMAND_LINE
            .matcher(maven.log)
            .results()
            .flatMap(line -> options(line.group(1), folder))
            .toList();
    List<String> generated = values(given, "-s");
    boolean isOneCompilation =
        values(given, "-d").size() == 1
            && plugins.indexOf("compiler") == plugins.size() - 1
            && values(given, "--module-path").isEmpty()
            && !SOME_SOURCES.matcher(maven.log).find();
    List<String> options = new ArrayList<>();
    for (Map.Entry<String, String> option : given) {
      if (option.getKey().equals("-classpath")) {
        // What Maven compiled may hold classes whose sources have gone.
        Collections.addAll(
            options,
            "-classpath",
            paths(option.getValue())
                .filter(path -> !values(given, "-d").contains(path))
                .collect(joining(File.pathSeparator)));
      } else if (!LEFT_OUT.matcher(option.getKey()).matches()
          && !option.getKey().equals("-sourcepath")) {
        Stream.of(option.getKey(), option.getValue())
            .filter(word -> !word.isEmpty())
            .forEach(options::add);
      }
    }
    String plainResources =
        "resources = [Resource {targetPath: null, filtering: false, FileSet {directory: "
            + folder.resolve("src/main/resources")
            + ", PatternSet [includes: {}, excludes: {}]}}]";
    return new BuildPlan(
        "",
        maven.dependencies,
        options,
        values(given, "-sourcepath").stream()
            .flatMap(BuildPlan::paths)
            .filter(root -> isOneCompilation && !generated.contains(root))
            .toList(),
        isOneCompilation
            && PLAIN_PLUGINS.containsAll(plugins)
            && maven.log.contains(plainResources));
  }

  /** Changes when a jar that it needs is installed again, which may then need others. */
  String stampOfDependencies() {
    int at = options.indexOf("-classpath");
    return SourceFiles.stamp(
        Stream.concat(dependencies.stream(), at < 0 ? Stream.empty() : paths(options.get(at + 1)))
            .map(File::new));
  }

  BuildPlan withStamp(String other) {
    return new BuildPlan(other, dependencies, options, sourceRoots, isPlain);
  }

  /** The log joins them with spaces, which their values may have too. */
  private static Stream<Map.Entry<String, String>> options(String line, Path folder) {
    return Stream.of(line.strip().replace(folder.toString(), FOLDER).split(" (?=--?[A-Za-z])"))
        .map(option -> option.replace(FOLDER, folder.toString()))
        .map(option -> option.startsWith("-A") ? new String[] {option} : option.split(" ", 2))
        .map(words -> Map.entry(words[0], words.length > 1 ? words[1] : ""));
  }

  private static List<String> values(List<Map.Entry<String, String>> options, String name) {
    return options.stream()
        .filter(option -> option.getKey().equals(name))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Stream<String> paths(String list) {
    return Stream.of(list.split(File.pathSeparator, -1)).filter(path -> !path.isEmpty());
  }
}
