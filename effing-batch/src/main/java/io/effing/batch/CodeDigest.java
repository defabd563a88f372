package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Digests all the jars and folders of a class's loader. */
final class CodeDigest {
  /** The outer file of a URL, also of Spring Boot's into a jar within a jar. */
  private static final Pattern FILE =
      Pattern.compile("(?:jar:)?(?:file|nested):(.*?)(?:/!.*|!/.*)?");

  private CodeDigest() {}

  /** Returns nothing if any of them is not a file. */
  static Optional<String> of(Class<?> type, Path output) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    List<Optional<Path>> places = new ArrayList<>();
    places.add(
        Optional.ofNullable(source)
            .map(CodeSource::getLocation)
            .flatMap(CodeDigest::local)
            .filter(Files::exists));
    if (type.getClassLoader() instanceof URLClassLoader listed) {
      Stream.of(listed.getURLs()).map(CodeDigest::local).forEach(places::add);
    } else {
      Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator))
          .filter(entry -> !entry.isEmpty())
          .forEach(entry -> places.add(Optional.of(Path.of(entry))));
    }
    if (places.contains(Optional.<Path>empty())) {
      return Optional.empty();
    }
    MessageDigest digest = Sha256.start();
    for (Path place :
        places.stream().flatMap(Optional::stream).filter(Files::exists).distinct().toList()) {
      add(place.toRealPath(), output, digest);
    }
    return Optional.of(HexFormat.of().formatHex(digest.digest()));
  }

  private static Optional<Path> local(URL url) {
    Matcher file = FILE.matcher(url.toString());
    String path =
        url.getProtocol().equals("file")
            ? url.toString().substring("file:".length())
            : file.matches() ? file.group(1) : null;
    return Optional.ofNullable(path)
        .map(found -> Path.of(URI.create("file:" + found.replace(" ", "%20"))));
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
      digest.update(Sha256.of(file).getBytes(UTF_8)); // such as a source file that is run as it is
    }
  }
}
