package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.fn.FnCall;
import io.effing.fn.FnRuntime;
import io.effing.media.internal.work.Sha256;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Digests all that is known to decide a row's file: its props and the files that they name, its
 * settings and its code.
 */
final class Fingerprint {
  private final String template;
  private final FnRuntime runtime;

  Fingerprint(Template template, Path output) throws IOException {
    runtime = template.functions().runtime();
    this.template = code(template.function().getClass(), output) + " " + template.options();
  }

  static String of(String text) {
    return Sha256.of(text).substring(0, 32);
  }

  String of(FnCall call) throws IOException {
    StringBuilder text =
        new StringBuilder(
            template + " " + call + " " + Json.MAPPER.writeValueAsString(call.props()));
    for (Path file : runtime.localFiles(call)) {
      text.append(' ').append(Files.size(file)).append(' ').append(Files.getLastModifiedTime(file));
    }
    return of(text.toString());
  }

  /** All the jars and folders of a class's loader, as far as they can be told. */
  private static String code(Class<?> type, Path output) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    Stream<Path> own =
        Stream.ofNullable(source).map(CodeSource::getLocation).flatMap(Fingerprint::local);
    ClassLoader loader = type.getClassLoader();
    Stream<Path> beside =
        loader instanceof URLClassLoader listed
            ? Stream.of(listed.getURLs()).flatMap(Fingerprint::local)
            : Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
    MessageDigest digest = Sha256.start();
    for (Path place : Stream.concat(own, beside).filter(Files::exists).toList()) {
      add(place.toRealPath(), output, digest);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static Stream<Path> local(@Nullable URL url) {
    return url != null && url.getProtocol().equals("file")
        ? Stream.of(Path.of(URI.create(url.toString().replace(" ", "%20"))))
        : Stream.empty();
  }

  /** The output may be on the class path. It is no code, and reading its lock would drop that. */
  private static void add(Path place, Path output, MessageDigest digest) throws IOException {
    try (Stream<Path> tree = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        if (file.equals(place)) {
          addJar(file, digest);
        } else if (!file.startsWith(output) || file.toString().endsWith(".class")) {
          digest.update(place.relativize(file).toString().getBytes(UTF_8));
          Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
      }
    }
  }

  /** A jar that is built again has new dates in it, but the same checksums. */
  private static void addJar(Path file, MessageDigest digest) throws IOException {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      jar.stream()
          .filter(entry -> !entry.getName().startsWith("META-INF/"))
          .map(entry -> entry.getName() + entry.getCrc())
          .sorted()
          .forEach(line -> digest.update(line.getBytes(UTF_8)));
    } catch (ZipException e) {
      // Java loads nothing from it either.
    }
  }
}
