package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.ffs.Lab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs other people's programs. A missing one is a failure: .ci/install installs them. */
final class Peers {
  static final ObjectMapper JSON = new ObjectMapper();

  /** Debian's own Python is the one that sees Debian's packages. */
  static final List<String> PYTHON = List.of("/usr/bin/python3", "peer.py");

  static final List<String> NODE = List.of("node", "peer.mjs");

  private Peers() {}

  static JsonNode ask(List<String> peer, List<?> requests) throws IOException {
    JsonNode answers =
        JSON.readTree(run(new ProcessBuilder(peer), JSON.writeValueAsBytes(requests)));
    assertThat(answers).hasSameSizeAs(requests);
    return answers;
  }

  /** Renders with @effing/ffs, nearly losslessly. */
  static void render(String urlOrFile, Path output) throws IOException {
    ProcessBuilder ffs =
        new ProcessBuilder(
            "node", "node_modules/@effing/ffs/dist/cli.js", "render", urlOrFile, output.toString());
    ffs.environment()
        .putAll(
            Map.of(
                "FFMPEG",
                Path.of("ffmpeg-at-crf").toAbsolutePath().toString(),
                "REAL_FFMPEG",
                Lab.ffmpegPath(),
                "CRF",
                "1"));
    run(ffs, new byte[0]);
  }

  /** Returns standard output, once the program has succeeded. */
  static byte[] run(ProcessBuilder program, byte[] input) throws IOException {
    Path in = Files.write(Files.createTempFile(Path.of("target"), "peer", ".in"), input);
    Path log = Files.createTempFile(Path.of("target"), "peer", ".log");
    Process process = program.redirectInput(in.toFile()).redirectError(log.toFile()).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(process.onExit().join().exitValue())
        .as("%s: %s", program.command(), Files.readString(log))
        .isZero();
    return output;
  }
}
