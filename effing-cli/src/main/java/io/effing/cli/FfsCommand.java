package io.effing.cli;

import io.effing.cli.internal.console.Compositions;
import io.effing.cli.internal.console.LocalFiles;
import io.effing.effie.Effie;
import io.effing.ffs.Renderer;
import io.effing.fn.FnResponse;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code effing ffs}, and its subcommands. */
@Command(
    name = "ffs",
    subcommands = FfsServeCommand.class,
    description = "Renders compositions and annies with FFmpeg.")
final class FfsCommand {
  /** The composition, as the first argument. */
  @SuppressWarnings("NullAway.Init") // picocli sets the fields
  static final class Input {
    @Parameters(
        index = "0",
        paramLabel = "URL|FILE",
        description = "The composition's JSON, or - for standard input.")
    String place;

    @Option(names = "--allow-local-files", description = "Let the composition use file: URLs.")
    boolean allowFiles;

    Effie read() throws IOException {
      return Compositions.read(place, allowFiles);
    }

    Renderer renderer(RenderFlags rendering) {
      return rendering.renderer().allowLocalFiles(allowFiles).build();
    }
  }

  @Command(name = "render", description = "Renders a composition to a video.")
  void render(
      @Mixin Input input,
      @Parameters(
              index = "1",
              paramLabel = "OUT",
              description =
                  "A file of " + RenderFlags.FORMATS + ", or - to stream to standard output.")
          Path output,
      @Mixin RenderFlags rendering)
      throws IOException {
    rendering.render(input.renderer(rendering), input.read(), output);
  }

  @Command(name = "frame", description = "Renders one frame of a composition to a PNG.")
  void frame(
      @Mixin Input input,
      @Parameters(index = "1", paramLabel = "OUT", description = "The PNG file.") Path output,
      @Option(names = "--at", paramLabel = "SECONDS", description = "The frame's time. Default: 0.")
          double seconds,
      @Mixin RenderFlags rendering)
      throws IOException {
    rendering.refusePart("one frame; use --at");
    byte[] png = input.renderer(rendering).frame(input.read(), seconds, rendering.options());
    LocalFiles.write(output, FnResponse.image(png));
    rendering.report(output, "");
  }

  @Command(name = "annie", description = "Converts an annie to a video or an animated picture.")
  void annie(
      @Parameters(index = "0", paramLabel = "FILE", description = "The annie.") Path annie,
      @Parameters(
              index = "1",
              paramLabel = "OUT",
              description = "A file of mp4, webm, mov, gif, apng or webp.")
          Path output,
      @Option(names = "--fps", paramLabel = "X", defaultValue = "30", description = "Default: 30.")
          double fps,
      @Mixin RenderFlags rendering)
      throws IOException {
    rendering.report(
        output, rendering.renderer().build().convertAnnie(annie, fps, output, rendering.options()));
  }
}
