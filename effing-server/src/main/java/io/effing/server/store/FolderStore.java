package io.effing.server.store;

import io.effing.media.internal.work.AtomicFile;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A file for each key, as TypeScript's server keeps them. */
final class FolderStore implements Store {
  private final Path root;

  FolderStore(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  @Override
  public Optional<Entry> find(String key) throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(path(key), BasicFileAttributes.class);
      return Optional.of(new Entry(key, file.size(), file.lastModifiedTime().toInstant()));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public List<Entry> list(String prefix) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(path(prefix))) {
      for (Path file : files) {
        String key = prefix + file.getFileName();
        entries.addAll(Files.isDirectory(file) ? list(key + "/") : find(key).stream().toList());
      }
    } catch (NoSuchFileException e) {
      // Nothing has been stored there yet.
    }
    return entries;
  }

  @Override
  public InputStream open(String key, long offset) throws IOException {
    return Channels.newInputStream(Files.newByteChannel(path(key)).position(offset));
  }

  @Override
  public void put(String key, byte[] content) throws IOException {
    try (AtomicFile file = start(key)) {
      Files.write(file.part(), content);
      file.commit();
    }
  }

  @Override
  public void put(String key, Path content) throws IOException {
    try (AtomicFile file = start(key)) {
      try (OutputStream out = Files.newOutputStream(file.part())) {
        Waits.copy(content, out);
      }
      file.commit();
    }
  }

  @Override
  public boolean claim(String key) throws IOException {
    Files.createDirectories(path(key).getParent());
    try {
      Files.createFile(path(key));
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  @Override
  public void delete(String key) throws IOException {
    Files.deleteIfExists(path(key));
  }

  @Override
  public String toString() {
    return root.toString();
  }

  private AtomicFile start(String key) throws IOException {
    return new AtomicFile(
        Files.createDirectories(path(key).getParent()).resolve(AtomicFile.newPartName()),
        path(key));
  }

  private Path path(String key) {
    Path path = root.resolve(key).normalize();
    if (!path.startsWith(root) || path.equals(root)) {
      throw new IllegalArgumentException("a key must lie within the store, got " + key);
    }
    return path;
  }
}
