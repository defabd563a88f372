package io.effing.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;

/** The files in the command's own jar. */
public final class Resources {
  private static final String FOLDER = "/io/effing/cli/";

  private Resources() {}

  public static boolean has(String name) {
    return Resources.class.getResource(FOLDER + name) != null;
  }

  public static byte[] read(String name) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream(FOLDER + name)) {
      if (in == null) {
        throw new NoSuchFileException(name);
      }
      return in.readAllBytes();
    }
  }

  public static String version() throws IOException {
    return new String(read("version.txt"), UTF_8).strip();
  }
}
