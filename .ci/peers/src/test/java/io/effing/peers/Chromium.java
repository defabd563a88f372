package io.effing.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** Shows a page from a file in headless Chromium, which is told to stay off the network. */
final class Chromium {
  private static final Pattern ANSWER = Pattern.compile("<title>(.*)</title>", Pattern.DOTALL);

  private Chromium() {}

  /** Returns the value of an expression, once the page and its fonts have loaded. */
  static JsonNode evaluate(Path folder, String html, String expression) throws IOException {
    String script =
        "<script>onload = () => document.fonts.ready.then(() => document.title = JSON.stringify("
            + expression
            + "))</script>";
    Matcher title = ANSWER.matcher(new String(run(folder, html + script, "--dump-dom"), UTF_8));
    assertThat(title.find()).as("the page's script ran").isTrue();
    return Peers.JSON.readTree(title.group(1));
  }

  static BufferedImage screenshot(Path folder, String html, int width, int height)
      throws IOException {
    Path png = folder.resolve("screenshot.png");
    // The window's frame takes some of its height.
    run(folder, html, "--screenshot=" + png, "--window-size=" + width + "," + (height + 200));
    return ImageIO.read(png.toFile());
  }

  static List<String> flags(Path folder) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-sync",
                "--disable-background-networking",
                "--disable-component-update",
                "--hide-scrollbars",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--font-render-hinting=none",
                "--force-color-profile=srgb",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  private static byte[] run(Path folder, String html, String... options) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.html"), "<!doctype html><meta charset=utf-8>" + html);
    List<String> command = new ArrayList<>(List.of("chromium", "--virtual-time-budget=10000"));
    command.addAll(flags(folder));
    command.addAll(List.of(options));
    command.add(page.toUri().toString());
    return Peers.run(new ProcessBuilder(command), new byte[0]);
  }
}
