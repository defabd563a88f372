package io.effing.annie;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An annie in a file, whose frames are read by index. Get one from {@link Annie#open}, and close
 * it. Safe to share between threads.
 */
public final class AnnieArchive implements Closeable {
  /** Not a FileChannel, which one interrupted reader would close for all. */
  private final RandomAccessFile file;

  private final List<Place> places;
  private final @Nullable Path temporary;

  private record Place(int index, String name, long offset, int size) {}

  private AnnieArchive(Path tar, boolean allowMissingEnd, @Nullable Path temporary)
      throws IOException {
    this.places = scan(tar, allowMissingEnd);
    this.file = new RandomAccessFile(tar.toFile(), "r");
    this.temporary = temporary;
  }

  static AnnieArchive open(Path path, boolean allowMissingEnd) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      boolean gzip = Gzip.isNext(in);
      if (!gzip && path.getFileSystem().equals(FileSystems.getDefault())) {
        return new AnnieArchive(path, allowMissingEnd, null);
      }
      Path copy = Files.createTempFile("effing-annie-", ".tar");
      try {
        try (InputStream tar = gzip ? Gzip.inflate(in) : in;
            OutputStream out = Files.newOutputStream(copy)) {
          tar.transferTo(out);
        }
        return new AnnieArchive(copy, allowMissingEnd, copy);
      } catch (IOException | RuntimeException e) {
        Files.deleteIfExists(copy);
        throw e;
      }
    }
  }

  private static List<Place> scan(Path tar, boolean allowMissingEnd) throws IOException {
    List<Place> places = new ArrayList<>();
    try (InputStream in = new BufferedInputStream(new FileInputStream(tar.toFile()), 2048)) {
      FrameScanner scanner = new FrameScanner(in, allowMissingEnd);
      for (FrameScanner.Frame frame; (frame = scanner.next()) != null; ) {
        TarScanner.Entry entry = frame.entry();
        places.add(new Place(frame.index(), entry.name(), entry.offset(), (int) entry.size()));
      }
    }
    places.sort(Comparator.comparingInt(Place::index));
    return places;
  }

  /** Returns the number of frames, which is at least 1. */
  public int frameCount() {
    return places.size();
  }

  /**
   * Reads the frame at {@code index}, from 0.
   *
   * @throws UncheckedIOException if the file cannot be read, as after {@link #close}
   */
  public AnnieFrame frame(int index) {
    if (index < 0 || index >= places.size()) {
      throw new IndexOutOfBoundsException(
          "index must be from 0 to " + (places.size() - 1) + ", got " + index);
    }
    Place place = places.get(index);
    byte[] data = new byte[place.size()];
    synchronized (file) {
      try {
        file.seek(place.offset());
        file.readFully(data);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + place.name(), e);
      }
    }
    return new AnnieFrame(index, place.name(), data);
  }

  /** Returns all frames in index order, each read when it is needed. The archive stays open. */
  public Stream<AnnieFrame> frames() {
    return IntStream.range(0, frameCount()).mapToObj(this::frame);
  }

  @Override
  public void close() throws IOException {
    synchronized (file) {
      file.close();
    }
    if (temporary != null) {
      Files.deleteIfExists(temporary);
    }
  }
}
