package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Lists a project's files while an editor may be changing them. */
final class SourceFiles {
  /** The locks, swap files and backups of editors. */
  private static final Pattern OF_AN_EDITOR = Pattern.compile("[.#].*|.*(~|___jb_\\w+___)");

  private SourceFiles() {}

  /**
   * Unlike a walk, this does not mind a file that goes meanwhile. A file that is missing is listed.
   */
  static Stream<File> below(File root) {
    File[] inside = root.listFiles();
    return inside == null
        ? Stream.of(root)
        : Stream.of(inside)
            .filter(each -> !OF_AN_EDITOR.matcher(each.getName()).matches())
            .sorted()
            .flatMap(SourceFiles::below);
  }

  static boolean isJava(File file) {
    return file.getName().endsWith(".java");
  }

  /** Changes whenever one of them is saved, added or removed. */
  static String stamp(Stream<File> files) {
    CRC32 checksum = new CRC32();
    files.forEach(
        file ->
            checksum.update(
                (file + " " + file.lastModified() + " " + file.length()).getBytes(UTF_8)));
    return Long.toHexString(checksum.getValue());
  }
}
