package io.effing.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.effing.canvas.Asset;
import io.effing.canvas.Image;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SVGs look as they do in Chromium. */
class SvgPeerTest {
  private static final int SHEET = 800;

  @TempDir Path folder;

  private static String cell(Path svg) {
    return "<img src='" + svg.toUri() + "'>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"flag-icons/flags", "devicon/icons", "cryptocurrency-icons/svg"})
  void publishedIconsAgree(String set) throws IOException {
    List<Path> all;
    try (Stream<Path> files = Files.walk(Path.of("node_modules", set))) {
      all = files.filter(file -> file.toString().endsWith(".svg")).sorted().toList();
    }
    List<String> wrong = new ArrayList<>();
    for (int start = 0; start < all.size(); start += SHEET) {
      List<Path> some = all.subList(start, Math.min(all.size(), start + SHEET));
      Contrast contrast = new Contrast(folder, "", some.stream().map(SvgPeerTest::cell).toList());
      for (int i = 0; i < some.size(); i++) {
        double share = contrast.wrong(i, Image.load(some.get(i)));
        if (share > Contrast.SAME) {
          wrong.add(some.get(i).getFileName() + " " + Math.round(100 * share) + "%");
        }
      }
    }
    System.out.println(
        set + ": " + (all.size() - wrong.size()) + " of " + all.size() + " agree; not " + wrong);

    assertThat(all).hasSizeGreaterThan(500);
    assertThat(wrong).hasSizeLessThanOrEqualTo(all.size() / 100);
  }

  /** Each line of the resource is the content of an SVG of 100 by 100. */
  @TestFactory
  Stream<DynamicTest> eachFeatureAgrees() throws IOException {
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("/svg-features.txt")) {
      lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> line.startsWith("<"))
              .toList();
    }
    List<Path> files = new ArrayList<>();
    for (String line : lines) {
      files.add(Files.writeString(folder.resolve(files.size() + ".svg"), svg(line)));
    }
    Contrast contrast = new Contrast(folder, "", files.stream().map(SvgPeerTest::cell).toList());
    Image empty = Image.load(Asset.bytes(svg("").getBytes(UTF_8)));

    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                dynamicTest(
                    lines.get(i),
                    () -> {
                      assertThat(contrast.wrong(i, Image.load(files.get(i))))
                          .as(lines.get(i))
                          .isLessThanOrEqualTo(Contrast.SAME);
                      assertThat(contrast.wrong(i, empty))
                          .as("nothing for %s", lines.get(i))
                          .isGreaterThan(2 * Contrast.SAME);
                    }));
  }

  private static String svg(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' viewBox='0 0 100 100' font-family='DejaVu Sans' font-size='24' text-rendering='geometricPrecision'>"
        + content
        + "</svg>";
  }
}
