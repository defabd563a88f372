package io.effing.annie;

import java.util.Arrays;

/** One frame of an annie. */
public final class AnnieFrame {
  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] JPEG = {(byte) 0xff, (byte) 0xd8, (byte) 0xff};

  private final int index;
  private final String name;
  private final byte[] data;

  AnnieFrame(int index, String name, byte[] data) {
    this.index = index;
    this.name = name;
    this.data = data;
  }

  /**
   * Tells an image's type by its first bytes: {@code image/png}, {@code image/jpeg}, or {@code
   * application/octet-stream} for anything else.
   */
  public static String contentTypeOf(byte[] image) {
    return startsWith(image, PNG)
        ? "image/png"
        : startsWith(image, JPEG) ? "image/jpeg" : "application/octet-stream";
  }

  /** Returns the frame's place in the animation, from 0. */
  public int index() {
    return index;
  }

  /** Returns the frame's name in the archive, such as {@code frame_00012}. */
  public String name() {
    return name;
  }

  /** Returns the encoded image. The array is not copied: it is yours. */
  public byte[] data() {
    return data;
  }

  /** Returns the {@linkplain #contentTypeOf type} of the image. */
  public String contentType() {
    return contentTypeOf(data);
  }

  @Override
  public String toString() {
    return name + " (" + contentType() + ", " + data.length + " bytes)";
  }

  private static boolean startsWith(byte[] data, byte[] prefix) {
    return data.length >= prefix.length
        && Arrays.equals(data, 0, prefix.length, prefix, 0, prefix.length);
  }
}
