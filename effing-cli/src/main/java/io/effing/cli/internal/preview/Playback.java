package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import io.effing.ffs.Format;
import io.effing.ffs.RenderException;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.ffs.Renderer;
import io.effing.media.internal.ffmpeg.FrameRate;
import java.io.OutputStream;
import java.util.regex.Matcher;

/**
 * Sends the page what it plays: frames at a reduced size, sound and waveforms. A request has the
 * composition's {@code url}, the frames {@code from} and {@code to}, and the pointer of what is
 * {@code alone}.
 */
final class Playback {
  private static final int WAVEFORM_SLICES = 600;

  private Playback() {}

  /** When the page stops listening, the drawing stops. */
  static void frames(HttpExchange exchange, PreviewFunctions functions, JsonNode request)
      throws Exception {
    String url = request.path("url").asText();
    Showing showing = functions.showing(url);
    Renderer renderer =
        request.path("boxes").asBoolean() ? functions.outliningRenderer : functions.renderer;
    ResponseBody body = new ResponseBody(exchange, "application/x-tar");
    try {
      keepWarnings(
          renderer.renderAnnie(
              Solo.picture(showing.effie(), request.path("alone").asText()),
              body,
              part(showing, request)),
          functions,
          request);
    } catch (RenderException e) {
      functions.failed(url, e);
      throw e;
    }
    body.finish();
  }

  static void sound(HttpExchange exchange, PreviewFunctions functions, JsonNode request)
      throws Exception {
    ResponseBody body = new ResponseBody(exchange, Format.WAV.contentType());
    keepWarnings(wav(functions, request, body), functions, request);
    body.finish();
  }

  /** Returns the peaks of the part, from 0 to 1. */
  static double[] waveform(PreviewFunctions functions, JsonNode request) throws Exception {
    double seconds =
        (request.path("to").asDouble() - request.path("from").asDouble())
            / functions.showing(request.path("url").asText()).effie().fps();
    WavPeaks peaks = new WavPeaks(seconds, WAVEFORM_SLICES);
    // A pointer in a warning has moved, and only one sound is left that it can be about.
    wav(functions, request, peaks)
        .warnings()
        .forEach(
            warning ->
                functions.warn(
                    request.path("url").asText(),
                    warning.replaceFirst(
                        "^(/segments/\\d+)?/(audio|background|\\w+/0)",
                        Matcher.quoteReplacement(request.path("alone").asText()))));
    return peaks.peaks();
  }

  private static RenderResult wav(PreviewFunctions functions, JsonNode request, OutputStream out)
      throws Exception {
    Showing showing = functions.showing(request.path("url").asText());
    return functions.renderer.render(
        Solo.sound(showing.effie(), request.path("alone").asText()),
        out,
        part(showing, request).withFormat(Format.WAV));
  }

  private static RenderOptions part(Showing showing, JsonNode request) {
    double fps = FrameRate.of(showing.effie().fps()).perSecond();
    return showing
        .reduced()
        .withPart(request.path("from").asLong() / fps, request.path("to").asLong() / fps);
  }

  /** With a part alone, the pointers in them have moved. */
  private static void keepWarnings(
      RenderResult result, PreviewFunctions functions, JsonNode request) {
    if (request.path("alone").asText().isEmpty()) {
      result.warnings().forEach(warning -> functions.warn(request.path("url").asText(), warning));
    }
  }
}
