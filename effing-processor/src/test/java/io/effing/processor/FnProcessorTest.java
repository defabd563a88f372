package io.effing.processor;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FnProcessorTest {
  @TempDir Path folder;

  private static String function(String declaration, String id, String more) {
    return declaration
        + " implements io.effing.fn.ImageFn<Props> { public String id() { return \""
        + id
        + "\"; } public Props previewProps() { return new Props(); } public byte[] run(Props p, io.effing.fn.FnContext c) { return null; } "
        + more
        + "}";
  }

  /** Takes the name of a file, then its code, and so on. */
  private void compile(String... files) throws IOException {
    List<String> args =
        new ArrayList<>(
            List.of(
                "-processor",
                FnProcessor.class.getName(),
                "-d",
                folder.toString(),
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path")));
    for (int i = 0; i < files.length; i += 2) {
      args.add(
          Files.writeString(folder.resolve(files[i] + ".java"), "package v; " + files[i + 1])
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
  }

  private List<String> ids() throws IOException {
    try (URLClassLoader classes =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return FnLoader.services(classes).list(FnKind.IMAGE);
    }
  }

  @BeforeEach
  void compileOne() throws IOException {
    compile("Props", "public record Props() {}", "One", function("public class One", "one", ""));
  }

  @Test
  void everyFunctionThatCanBeMadeIsFound() throws IOException {
    compile(
        "More",
        function(
                "class Hidden",
                "hidden",
                function("static class Nested", "nested", "")
                    + function("class Inner", "inner", "")
                    + function("private static class Own", "own", ""))
            + function("abstract class Base", "derived", "")
            + "class Derived extends Base {}"
            + function("record Plain()", "record", "")
            + function("class Bean", "bean", "Bean(int needed) {}"));

    assertThat(ids()).containsExactly("derived", "hidden", "nested", "one", "record");
  }

  @Test
  void oneThatIsDeletedOrIsNoLongerAFunctionIsForgotten() throws IOException {
    compile("Two", function("class Two", "two", ""), "Three", function("class Three", "three", ""));
    compile("Two", "class Two {}");
    Files.delete(folder.resolve("v/One.class"));

    assertThat(ids()).containsExactly("three");
  }

  @Test
  void aServicesFileMayNameItToo() throws IOException {
    Files.writeString(folder.resolve("META-INF/services/io.effing.fn.Fn"), "v.One");

    assertThat(ids()).containsExactly("one");
  }
}
