package io.effing.media.internal.decode;

import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Size;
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
    SourceRef origin, String identity, ImageHeader header, Path file, List<Place> places)
    implements Animation, Pictures {
  record Place(long offset, int size) {}

  @Override
  public Size size() {
    return header.size();
  }

  @Override
  public boolean isOpaque() {
    return header.opaque();
  }

  @Override
  public Pictures pick(List<Integer> indexes, boolean forCache) {
    return this;
  }

  @Override
  public int numberOf(int index) {
    return index;
  }

  @Override
  public int count() {
    return places.size();
  }

  @Override
  public boolean isSame(int number, int other) {
    return places.get(number).equals(places.get(other));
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
