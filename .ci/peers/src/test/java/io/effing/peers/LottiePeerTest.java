package io.effing.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.canvas.Asset;
import io.effing.canvas.Lottie;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Loops play as they do in lottie-web. It departs from After Effects in loopIn, "continue" and
 * loopOutDuration when the first keyframe is late, and there we do not follow it.
 */
class LottiePeerTest {
  private static final String ANIMATION =
      """
      {"v": "5.7.0", "fr": 10, "ip": 0, "op": 60, "w": 128, "h": 128, "assets": [], "layers": [
        {"ty": 1, "sc": "#ff0000", "sw": 40, "sh": 128, "ip": 0, "op": 60, "st": 0, "ks": {"p": {"a": 1, "x": "var $bm_rt; $bm_rt = SCRIPT;", "k": [
          {"t": 20, "s": [30, 0, 0], "o": {"x": 0.7, "y": 0}, "i": {"x": 0.9, "y": 1}},
          {"t": 26, "s": [60, 0, 0], "o": {"x": 0, "y": 0}, "i": {"x": 1, "y": 1}},
          {"t": 36, "s": [45, 0, 0]}]}}}]}
      """;
  private static final List<Integer> FRAMES = List.of(3, 11, 17, 24, 39, 44, 53, 58);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loopOut()",
        "loopOut('pingpong')",
        "loopOut('offset')",
        "loopOut('cycle', 1)",
        "loopOut('pingpong', 1)"
      })
  void aLoopAgrees(String script, @TempDir Path folder) throws IOException {
    String json = ANIMATION.replace("SCRIPT", script);
    Lottie ours = Lottie.load(Asset.bytes(json.getBytes(UTF_8)));
    String head =
        """
        <script src='%s'></script>
        <script>onload = () => document.querySelectorAll('div').forEach(container =>
          lottie.loadAnimation({container, autoplay: false, animationData: %s}).goToAndStop(+container.id, true))</script>
        """
            .formatted(Path.of("node_modules/lottie-web/build/player/lottie.js").toUri(), json);

    Contrast contrast =
        new Contrast(
            folder, head, FRAMES.stream().map(frame -> "<div id=" + frame + "></div>").toList());

    for (int i = 0; i < FRAMES.size(); i++) {
      assertThat(contrast.wrong(i, ours.at(FRAMES.get(i) / 10.0)))
          .as("frame %d", FRAMES.get(i))
          .isLessThan(2 * Contrast.SAME);
    }
  }
}
