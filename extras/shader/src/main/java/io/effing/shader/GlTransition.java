package io.effing.shader;

import io.effing.annie.Pixels;
import io.effing.ffs.CustomTransition;
import io.effing.glsl.ShaderException;
import io.effing.glsl.ShaderSource;
import io.effing.media.internal.work.Sha256;
import io.effing.media.internal.work.Task;
import io.effing.shader.internal.program.FragmentPrograms;
import io.effing.shader.internal.program.Program;
import io.effing.shader.internal.program.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A transition in the form of gl-transitions: GLSL with {@code vec4 transition(vec2 uv)}, whose
 * uniforms are its parameters. The file {@code NAME.glsl} is the transition {@code gl:NAME}.
 *
 * <pre>{@code
 * Renderer renderer = Renderer.builder().transitions(GlTransition.loadAll(folder)).build();
 * Segment second = Segment.of(3).withTransition(Transition.custom("gl:ripples", 1));
 * }</pre>
 *
 * <p>A file is read whenever a render uses it, so a faulty one harms no other, and an edit shows in
 * the next render. Immutable, and safe for threads.
 */
public final class GlTransition implements CustomTransition {
  private static final List<String> BUILT_IN =
      List.of(
          "blinds",
          "bokeh",
          "carousel",
          "flare",
          "halftone",
          "honeycomb",
          "ink",
          "peel",
          "prism",
          "ripples",
          "stripes",
          "whip");
  private static final Pattern ENDING = Pattern.compile("(?i)\\.glsl$");

  private final String name;
  private final Task<SourceFiles> reader;

  private GlTransition(String file, Task<SourceFiles> reader) {
    name = "gl:" + Normalizer.normalize(ENDING.matcher(file).replaceFirst(""), Normalizer.Form.NFC);
    this.reader = reader;
  }

  /** Returns the twelve that come with this library, which every renderer has. */
  public static List<GlTransition> builtIn() {
    return BUILT_IN.stream()
        .map(
            each ->
                new GlTransition(each, () -> SourceFiles.bundled("transitions/" + each + ".glsl")))
        .toList();
  }

  /** Returns the one of some code, under the name {@code gl:NAME}. */
  public static GlTransition of(String name, String code) {
    SourceFiles files = new SourceFiles(ShaderSource.of(name, code), path -> Optional.empty());
    return new GlTransition(name, () -> files);
  }

  /**
   * Returns one for each {@code .glsl} file in a folder. They may include files there and below.
   *
   * @throws IOException if the folder cannot be read, or has no such file
   */
  public static List<GlTransition> loadAll(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is not a folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<GlTransition> all =
          files
              .filter(GlTransition::isShader)
              .sorted()
              .map(
                  file ->
                      new GlTransition(file.getFileName().toString(), () -> SourceFiles.read(file)))
              .toList();
      if (all.isEmpty()) {
        throw new IOException(folder + " has no file named *.glsl");
      }
      return all;
    }
  }

  private static boolean isShader(Path file) {
    String name = file.getFileName().toString();
    return ENDING.matcher(name).find() && !name.startsWith(".") && Files.isRegularFile(file);
  }

  @Override
  public String name() {
    return name;
  }

  /**
   * Returns its parameters.
   *
   * @throws ShaderException if its code is faulty
   */
  public List<Uniform> params() throws IOException {
    return program().inputs().stream().map(Uniform::new).toList();
  }

  /** Draws with the default parameters. For more than one frame, call {@link #withParams} once. */
  @Override
  public Pixels draw(Pixels from, Pixels to, double progress) throws IOException {
    return withParams(Map.of()).draw(from, to, progress);
  }

  /** Compiles it. A sampler that is given no picture reads the outgoing one. */
  @Override
  public CustomTransition withParams(Map<String, Object> params) throws IOException {
    return new CompiledTransition(name, program(), params);
  }

  /** Returns a digest of its code, unless that cannot be read. */
  @Override
  public Optional<String> key() {
    try {
      Program program = program();
      return Optional.of(program.digest() + " " + Sha256.of(program.inputs().toString()));
    } catch (IOException | ShaderException e) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    return name;
  }

  private Program program() throws IOException {
    return FragmentPrograms.ofTransition(reader.run());
  }
}
