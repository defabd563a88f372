package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import io.effing.ffs.Format;
import io.effing.ffs.RenderException;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.ffs.Renderer;
import io.effing.media.internal.ffmpeg.FrameRate;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Matcher;

/**
 * Sends the page what it plays: frames at a reduced size, sound and waveforms.
 *
 * @param request has the composition's {@code url}, the frames {@code from} and {@code to}, and the
 *     pointer of what is {@code alone}
 */
record Playback(PreviewFunctions functions, Showing showing, JsonNode request) {
  private static final int WAVEFORM_SLICES = 600;

  /** When the page stops listening, the drawing stops. */
  void frames(HttpExchange exchange) throws IOException {
    Renderer renderer =
        request.path("boxes").asBoolean() ? functions.outliningRenderer : functions.renderer;
    ResponseBody body = new ResponseBody(exchange, "application/x-tar");
    try {
      keepWarnings(renderer.renderAnnie(Solo.picture(showing.effie(), alone()), body, part()));
    } catch (RenderException e) {
      functions.failed(url(), e);
      throw e;
    }
    body.finish();
  }

  void sound(HttpExchange exchange) throws IOException {
    ResponseBody body = new ResponseBody(exchange, Format.WAV.contentType());
    keepWarnings(writeWav(body));
    body.finish();
  }

  /** Returns the peaks of the part, from 0 to 1. */
  double[] waveform() throws IOException {
    WavPeaks peaks = new WavPeaks(seconds("to") - seconds("from"), WAVEFORM_SLICES);
    // A pointer in a warning has moved, and only one sound is left that it can be about.
    writeWav(peaks)
        .warnings()
        .forEach(
            warning ->
                functions.warn(
                    url(),
                    warning.replaceFirst(
                        "^(/segments/\\d+)?/(audio|background|\\w+/0)",
                        Matcher.quoteReplacement(alone()))));
    return peaks.peaks();
  }

  private RenderResult writeWav(OutputStream out) throws IOException {
    return functions.renderer.render(
        Solo.sound(showing.effie(), alone()), out, part().withFormat(Format.WAV));
  }

  private RenderOptions part() {
    return showing.reduced().withPart(seconds("from"), seconds("to"));
  }

  private double seconds(String field) {
    return request.path(field).asLong() / FrameRate.of(showing.effie().fps()).perSecond();
  }

  /** With a part alone, the pointers in them have moved. */
  private void keepWarnings(RenderResult result) {
    if (alone().isEmpty()) {
      result.warnings().forEach(warning -> functions.warn(url(), warning));
    }
  }

  private String url() {
    return request.path("url").asText();
  }

  private String alone() {
    return request.path("alone").asText();
  }
}
