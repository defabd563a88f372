package io.effing.glsl.internal.command;

import io.effing.glsl.Glsl;
import io.effing.glsl.IncludeResolver;
import io.effing.glsl.MinifyOptions;
import io.effing.glsl.Preprocessor;
import io.effing.glsl.ShaderException;
import io.effing.glsl.ShaderSource;
import io.effing.glsl.Wgsl;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** {@code effing glsl}. */
public final class GlslCommand implements ToolProvider {
  private static final String HELP =
      """
      Usage: effing glsl minify FILE [--mangle] [--preprocess]
      Prints a GLSL or WGSL shader, made as short as it safely can be.
            FILE           WGSL if its name ends in .wgsl, and else GLSL.
            --mangle       Shortens names, but not those of uniforms, inputs, outputs
                             and entry points.
            --preprocess   Expands GLSL's includes, conditions and macros first.
        -h, --help         Shows this help.
      """;

  private static final Pattern DEPENDS_ON_OTHER_CODE =
      Pattern.compile("#\\s*(if|include|pragma\\s+glslify)");

  @Override
  public String name() {
    return "effing-glsl";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... args) {
    List<String> words = new ArrayList<>(List.of(args));
    if (words.contains("--help") || words.contains("-h")) {
      out.print(HELP);
      return 0;
    }
    boolean mangle = words.removeIf("--mangle"::equals);
    boolean preprocess = words.removeIf("--preprocess"::equals);
    String mistake = mistakeIn(words, preprocess);
    if (!mistake.isEmpty()) {
      err.println("effing: " + mistake + "; see effing glsl --help");
      return 2;
    }
    String file = words.get(1);
    try {
      String shader =
          minify(Path.of(file), MinifyOptions.defaults().withMangle(mangle), preprocess);
      out.print(shader.endsWith("\n") ? shader : shader + "\n");
      return 0;
    } catch (ShaderException e) {
      err.println("effing: " + e.getMessage());
    } catch (NoSuchFileException e) {
      err.println("effing: " + file + ": there is no such file");
    } catch (AccessDeniedException e) {
      err.println("effing: " + file + ": it may not be read");
    } catch (IOException | InvalidPathException e) {
      err.println("effing: " + file + ": " + e.getMessage());
    }
    return 1;
  }

  private static String mistakeIn(List<String> words, boolean preprocess) {
    for (String word : words) {
      if (word.startsWith("-")) {
        return "there is no option " + word;
      }
    }
    if (words.isEmpty() || !words.get(0).equals("minify")) {
      return "expected the command minify" + (words.isEmpty() ? "" : ", got " + words.get(0));
    }
    if (words.size() != 2) {
      return "minify takes one FILE, got " + (words.size() - 1);
    }
    return preprocess && isWgsl(words.get(1)) ? "--preprocess is only for GLSL" : "";
  }

  private static boolean isWgsl(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".wgsl");
  }

  private static String minify(Path file, MinifyOptions options, boolean preprocess)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    ShaderSource source = ShaderSource.read(file);
    if (isWgsl(source.name())) {
      return Wgsl.minify(source, options);
    }
    if (preprocess) {
      source =
          Preprocessor.create()
              .withIncludeResolver(IncludeResolver.files(file.toAbsolutePath().getRoot()))
              .process(source);
    }
    checkSyntax(source);
    return Glsl.minify(source, options);
  }

  /** A shader is wrong only if no reading of it is right. */
  private static void checkSyntax(ShaderSource source) {
    try {
      Glsl.parse(source);
    } catch (ShaderException asWritten) {
      if (!DEPENDS_ON_OTHER_CODE
          .matcher(source.text().replaceAll("#\\s*ifdef\\s+GL_ES\\b", ""))
          .find()) {
        Glsl.parse(Preprocessor.create().process(source));
      }
    }
  }
}
