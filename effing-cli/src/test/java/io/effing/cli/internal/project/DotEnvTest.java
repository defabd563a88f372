package io.effing.cli.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotEnvTest {
  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "windows-1252,false"})
  void itIsReadAsEditorsAndShellsWriteIt(String charset, boolean hasMark, @TempDir Path folder)
      throws IOException {
    String text =
        """
        PLAIN=a=b#c
        # a comment

        export  SPACED = café au lait  # and a comment
        QUOTED="two\\nlines \\"#\\" C:\\dir" # more
        SINGLE='$x \\n'
        KEY="first
        second"
        EMPTY=
        not a variable
        LAST=1""";
    Path file =
        Files.writeString(
            folder.resolve(".env"),
            (hasMark ? "\ufeff" : "") + text.replace("\n", "\r\n"),
            Charset.forName(charset));
    List<String> warnings = new ArrayList<>();

    assertThat(DotEnv.read(file, warnings::add))
        .isEqualTo(
            Map.of(
                "PLAIN",
                "a=b#c",
                "SPACED",
                "café au lait",
                "QUOTED",
                "two\nlines \"#\" C:\\dir",
                "SINGLE",
                "$x \\n",
                "KEY",
                "first\nsecond",
                "EMPTY",
                "",
                "LAST",
                "1"));
    assertThat(warnings).containsExactly(file + ":10: it is not NAME=value, and is passed over");
  }
}
