package io.effing.media.internal.decode;

import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.probe.ImageHeader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;

/**
 * An image or an annie, checked and ready to decode: PNGs or JPEGs with one header, in one file.
 *
 * @param identity what stands for the source in keys
 * @param places where each frame lies; a frame that repeats the one before has the same place
 */
public record ImageSequence(
    SourceRef origin, String identity, ImageHeader header, Path file, List<Place> places) {
  record Place(long offset, int size) {}

  public int count() {
    return places.size();
  }

  public boolean isSame(int frame, int other) {
    return places.get(frame).equals(places.get(other));
  }

  byte[] read(int frame) throws IOException {
    return read(file, places.get(frame));
  }

  static byte[] read(Path file, Place place) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] data = new byte[place.size()];
      in.seek(place.offset());
      in.readFully(data);
      return data;
    }
  }

  /** Only what decides the pixels, since this goes into the keys of pieces. */
  @Override
  public String toString() {
    return identity;
  }
}
