package io.effing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.annie.Annie;
import io.effing.ffs.Format;
import io.effing.ffs.Renderer;
import io.effing.fn.AnnieFn;
import io.effing.fn.Bounds;
import io.effing.fn.EffieFn;
import io.effing.fn.Fn;
import io.effing.fn.FnCall;
import io.effing.fn.FnContext;
import io.effing.fn.FnKind;
import io.effing.fn.FnResponse;
import io.effing.fn.InvalidPropsException;
import io.effing.fn.PropsSchema;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code effing render}. */
@Command(
    name = "render",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Runs a function and writes what it makes: an image, an annie, or an effie's video.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RenderCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "KIND", description = "image, annie or effie.")
  FnKind kind;

  @Parameters(index = "1", paramLabel = "ID", description = "The function's id.")
  String id;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Default: the id, with .png, .jpg, .tar or .mp4. An annie may also go to .mp4, .webm, .gif or .apng.")
  @Nullable Path output;

  @Option(
      names = "--props",
      paramLabel = "JSON|@FILE",
      description = "Default: the function's preview props.")
  @Nullable String props;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "Default: the function's preview width.")
  @Nullable Integer width;

  @Option(
      names = "--height",
      paramLabel = "N",
      description = "Default: the function's preview height.")
  @Nullable Integer height;

  @Option(
      names = "--fps",
      paramLabel = "X",
      description = "The rate of an annie that becomes a video. Default: 30.")
  double fps = 30;

  @Mixin Rendering rendering;

  @Override
  public Integer call() throws Exception {
    rendering.options(); // a mistake in the flags shows before any drawing
    LocalFunctions functions = new LocalFunctions();
    run(functions.runtime.module(kind, id), functions);
    return 0;
  }

  private <P> void run(Fn<P> function, LocalFunctions functions) throws Exception {
    P values = props == null ? function.previewProps() : parse(function.propsSchema(), props);
    Bounds preview = function.previewBounds();
    Bounds bounds =
        new Bounds(
            Objects.requireNonNullElse(width, preview.width()),
            Objects.requireNonNullElse(height, preview.height()));
    if (function instanceof EffieFn<P> effie) {
      Renderer renderer = rendering.renderer().resolver(functions).allowLocalFiles(true).build();
      rendering.render(
          renderer, effie.run(values, FnContext.of(functions.runtime, bounds)), output("mp4"));
    } else if (function instanceof AnnieFn<P> annie
        && (rendering.format != null || Format.named(output("tar").toString()).isPresent())) {
      convert(annie.run(values, FnContext.of(functions.runtime, bounds)));
    } else {
      try (FnResponse response =
          functions.runtime.run(FnCall.of(kind, id, values, scaled(bounds)))) {
        save(response);
      }
    }
  }

  private void save(FnResponse response) throws IOException {
    String extension =
        Objects.toString(response.headers().get("Content-Type"))
            .replaceFirst(".*[/-]", "")
            .replace("jpeg", "jpg");
    Path file = output(extension);
    if (file.toString().equals("-")) {
      response.writeTo(new FileOutputStream(FileDescriptor.out));
    } else {
      LocalFiles.write(file, response::writeTo);
    }
    if (!file.toString()
        .toLowerCase(Locale.ROOT)
        .replace("jpeg", "jpg")
        .matches("[^.]*|.*\\.(annie|" + extension + ")")) {
      rendering.warn(
          file + " holds a " + extension.toUpperCase(Locale.ROOT) + ", whatever its name says");
    }
    rendering.report(file, "");
  }

  private void convert(Stream<byte[]> frames) throws IOException {
    Path annie = Files.createTempFile("effing-", ".tar");
    annie.toFile().deleteOnExit();
    try (frames;
        OutputStream out = Files.newOutputStream(annie)) {
      Annie.write(frames, out);
      Path file = output(String.valueOf(rendering.format));
      rendering.report(
          file, rendering.renderer().build().convertAnnie(annie, fps, file, rendering.options()));
    } finally {
      Files.delete(annie);
    }
  }

  /** A server drops unknown props in silence, but here one is most likely a typing mistake. */
  private <P> P parse(PropsSchema<P> schema, String given) throws IOException {
    byte[] json =
        given.startsWith("@")
            ? LocalFiles.read(Path.of(given.substring(1)))
            : given.getBytes(UTF_8);
    P values = schema.parse(json);
    try {
      schema.strict().parse(json);
    } catch (InvalidPropsException e) {
      e.issues().forEach(rendering::warn);
    }
    return values;
  }

  private Bounds scaled(Bounds bounds) {
    return new Bounds(
        (int) Math.round(bounds.width() * rendering.scale),
        (int) Math.round(bounds.height() * rendering.scale));
  }

  private Path output(String extension) {
    return output != null ? output : Path.of(id.replaceAll("[/\\\\:]", "-") + "." + extension);
  }
}
