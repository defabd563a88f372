package io.effing.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A local folder for the files of one task. */
final class Scratch implements AutoCloseable {
  final Path folder = Files.createTempDirectory("effing-spark-");

  Scratch() throws IOException {}

  @Override
  public void close() {
    Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
    folder.toFile().delete();
  }
}
