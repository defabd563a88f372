package io.effing.cli;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import io.effing.cli.internal.console.LocalFiles;
import io.effing.ffs.Format;
import io.effing.ffs.Renderer;
import io.effing.fn.AnnieFn;
import io.effing.fn.EffieFn;
import io.effing.fn.Fn;
import io.effing.fn.FnCall;
import io.effing.fn.FnContext;
import io.effing.fn.FnResponse;
import io.effing.fn.FramesFn;
import io.effing.fn.LocalFunctions;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Warnings;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code effing render}. */
@Command(
    name = "render",
    description =
        "Runs a function and writes what it makes: an image, an annie, or an effie's video.")
final class RenderCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Default: the id, with .png, .jpg, .tar or .mp4. An annie may also go to a video or an animated picture, and an effie to .json.")
  @Nullable Path output;

  @Mixin PropsFlag props = new PropsFlag();
  @Mixin FunctionArguments subject = new FunctionArguments();

  @Option(
      names = "--fps",
      paramLabel = "X",
      description = "The rate of an annie that becomes a video. Default: its own, else 30.")
  @Nullable Double fps;

  @Mixin FunctionFlags source = new FunctionFlags();
  @Mixin RenderFlags rendering = new RenderFlags();

  @Override
  public Integer call() throws Exception {
    rendering.options(); // a mistake in the flags shows before any drawing
    source.readDotEnv();
    LocalFunctions functions = FunctionFlags.local(source.loadFor(subject));
    Guard listening = Warnings.listen(rendering::warn);
    try (listening) {
      run(subject.function(functions.runtime()), functions);
    }
    return 0;
  }

  private <P> void run(Fn<P> function, LocalFunctions functions) throws Exception {
    P values = props.of(function, this::warn);
    FnContext context = functions.context(subject.bounds(function, 1));
    functions.runtime().localFiles(FnCall.of(subject.kind, subject.id, values, context.bounds()));
    if (function instanceof EffieFn<P> effie && !String.valueOf(output).endsWith(".json")) {
      Renderer renderer =
          rendering.renderer().resolver(functions::resolve).allowLocalFiles(true).build();
      rendering.render(
          renderer, effie.run(values, context), output(Objects.toString(rendering.format, "mp4")));
    } else if (function instanceof AnnieFn<P> annie
        && (rendering.format != null || Format.named(output("tar").toString()).isPresent())) {
      if (annie instanceof FramesFn<P> animation) {
        Frames frames = animation.frames(values, context);
        Path file = output(String.valueOf(rendering.format));
        rendering.report(
            file,
            rendering
                .renderer()
                .build()
                .convertFrames(frames, rate(frames.fps()), file, rendering.options()));
      } else {
        convert(annie.run(values, context));
      }
    } else {
      rendering.refusePart("an " + subject.kind + " that is written as it is");
      FnCall call =
          FnCall.of(subject.kind, subject.id, values, subject.bounds(function, rendering.scale));
      try (FnResponse response = functions.runtime().run(call)) {
        save(response);
      }
    }
  }

  private void save(FnResponse response) throws IOException {
    String extension = response.extension();
    Path file = output(extension);
    if (file.toString().equals("-")) {
      response.writeTo(new FileOutputStream(FileDescriptor.out));
    } else {
      LocalFiles.write(file, response);
    }
    if (!file.toString()
        .toLowerCase(Locale.ROOT)
        .replace("jpeg", "jpg")
        .matches("[^.]*|.*\\.(annie|" + extension + ")")) {
      warn(file + " holds a " + extension.toUpperCase(Locale.ROOT) + ", whatever its name says");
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
          file,
          rendering
              .renderer()
              .build()
              .convertAnnie(annie, rate(OptionalDouble.empty()), file, rendering.options()));
    } finally {
      Files.delete(annie);
    }
  }

  private double rate(OptionalDouble own) {
    return fps == null ? own.orElse(30) : fps;
  }

  private Path output(String extension) {
    return output != null
        ? output
        : Path.of(subject.id.replaceAll("[/\\\\:]", "-") + "." + extension);
  }
}
