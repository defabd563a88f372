package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.fn.FnCall;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Digests all that is known to decide a row's file: its props, its settings and its code. */
final class Fingerprint {
  private final String template;

  Fingerprint(Template template, Path output) throws IOException {
    this.template = code(template.function().getClass(), output) + " " + template.options();
  }

  static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)), 0, 16);
  }

  String of(FnCall call) throws IOException {
    return of(template + " " + call + " " + Json.MAPPER.writeValueAsString(call.props()));
  }

  /** The jar or the folder that a class came from, if that can be told. */
  private static String code(Class<?> type, Path output) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    if (place == null || !place.getProtocol().equals("file")) {
      return "";
    }
    MessageDigest digest = sha256();
    Path root = Path.of(URI.create(place.toString().replace(" ", "%20"))).toRealPath();
    // The output may be on the class path. Reading its lock file would drop the lock.
    boolean holdsCode = root.startsWith(output);
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        if (file.startsWith(output)
            && !(holdsCode && file.toString().matches(".*\\.(class|jar)"))) {
          continue;
        }
        digest.update(root.relativize(file).toString().getBytes(UTF_8));
        if (file.toString().endsWith(".jar")) {
          addJar(file, digest);
        } else {
          Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** A jar that is built again has new dates in it, but the same checksums. */
  private static void addJar(Path file, MessageDigest digest) throws IOException {
    try (java.util.zip.ZipFile jar = new java.util.zip.ZipFile(file.toFile())) {
      jar.stream()
          .filter(entry -> !entry.getName().startsWith("META-INF/"))
          .map(entry -> entry.getName() + entry.getCrc())
          .sorted()
          .forEach(line -> digest.update(line.getBytes(UTF_8)));
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
