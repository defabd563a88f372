package io.effing.ffs.internal.encode;

import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.work.MediaException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Extends a piece from x264 with frames that repeat its last one.
 *
 * <p>x264 spends about half as long on a frame that has not changed as on one that has, only to
 * find that every block can be skipped. Slides and titles stand still most of the time, and the
 * plan knows when. So those frames are written here: each is an ordinary P-frame, of some sixty
 * bytes, that skips all its blocks. Section numbers are those of ITU-T H.264.
 */
public final class H264Hold {
  /**
   * How many frames of a standstill x264 still gets. It gives a picture more bits the longer it
   * sees it last, and at the default preset it looks this far ahead.
   */
  public static final int ENCODED_FRAMES = 30;

  /** Table 9-44, from the state that a skip flag starts in at QP 51 to the last: 4 ranges each. */
  private static final int[] UNLIKELY_RANGES = {
    16, 20, 23, 27, 15, 19, 22, 25, 14, 18, 21, 24, 14, 17, 20, 23, 13, 16, 19, 22, 12, 15, 18, 21,
    12, 14, 17, 20, 11, 14, 16, 19, 11, 13, 15, 18, 10, 12, 15, 17, 10, 12, 14, 16, 9, 11, 13, 15,
    9, 11, 12, 14, 8, 10, 12, 14, 8, 9, 11, 13, 7, 9, 11, 12, 7, 9, 10, 12, 7, 8, 10, 11, 6, 8, 9,
    11, 6, 7, 9, 10, 6, 7, 8, 9
  };

  private static final int SLICE = 1;
  private static final int KEYFRAME_SLICE = 5;
  private static final int SEQUENCE_PARAMETERS = 7;
  private static final int PICTURE_PARAMETERS = 8;

  private int frameNumberBits;
  private int orderBits;
  private int blocks;
  private boolean weighted;
  private int initialQp;

  /** Of the last frame that others may refer to, in the order of decoding. */
  private int frameNumber;

  /** Of the frame that is shown last. */
  private int shownNumber;

  private int shownOrder;

  private H264Hold() {}

  static void append(Path piece, int frames, FrameRate rate) throws IOException {
    H264Hold hold = new H264Hold();
    TsPacket last = new TsPacket();
    long shownAt = 0;
    long decodedAt = 0;
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(piece))) {
      for (TsPacket packet = new TsPacket(); packet.read(in); packet = new TsPacket()) {
        if (packet.startsFrame()) {
          hold.readUnits(start.toByteArray());
          start.reset();
          shownAt = Math.max(shownAt, packet.shownAt());
          decodedAt = packet.decodedAt();
        }
        if (packet.isVideo()) {
          last = packet;
          if (start.size() < 4096) { // which holds every header of a frame
            packet.writeData(start);
          }
        }
      }
    }
    hold.readUnits(start.toByteArray());
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(piece, StandardOpenOption.APPEND))) {
      for (int i = 1; i <= frames; i++) {
        long later = rate.ticks(i, TsPacket.TICKS_PER_SECOND);
        last.writeFrame(hold.nextFrame(), shownAt + later, decodedAt + later, out);
      }
    }
  }

  private void readUnits(byte[] frame) throws MediaException {
    for (int at = 3; at < frame.length; at++) {
      if (frame[at - 3] == 0 && frame[at - 2] == 0 && frame[at - 1] == 1) {
        H264Bits.Reader in = new H264Bits.Reader(frame, at + 1);
        switch (frame[at] & 0x1f) {
          case SEQUENCE_PARAMETERS -> readSequenceParameters(in);
          case PICTURE_PARAMETERS -> readPictureParameters(in);
          case SLICE, KEYFRAME_SLICE -> readSlice(in, frame[at]);
          default -> {}
        }
      }
    }
  }

  /** 7.3.2.1.1. */
  private void readSequenceParameters(H264Bits.Reader in) throws MediaException {
    expect(in.bits(24) >> 16 == 100); // High profile
    expect(in.number() == 0 && in.number() == 1); // its id, and 4:2:0
    expect(in.bits(4) == 0b1100); // 8 bits, with no lossless mode or scaling lists
    frameNumberBits = 4 + in.number();
    expect(in.number() == 0); // the order of frames is stated in each
    orderBits = 4 + in.number();
    in.number();
    in.bits(1);
    blocks = in.number() + 1;
    blocks *= in.number() + 1;
    expect(in.bits(1) == 1); // not interlaced
  }

  /** 7.3.2.2. */
  private void readPictureParameters(H264Bits.Reader in) throws MediaException {
    expect(in.bits(5) == 0b11101); // both ids 0, CABAC, no fields, one slice group
    in.number();
    in.number();
    weighted = in.bits(3) >> 2 == 1;
    initialQp = 26 + in.signed();
    in.signed();
    in.signed();
    expect(in.bits(3) == 0b100); // a slice may turn off deblocking
  }

  /** 7.3.3. */
  private void readSlice(H264Bits.Reader in, byte header) {
    in.number();
    boolean bidirectional = in.number() % 5 == 1;
    in.number();
    int number = in.bits(frameNumberBits);
    if ((header & 0x1f) == KEYFRAME_SLICE) {
      in.number();
    }
    if ((header & 0x60) != 0) {
      frameNumber = number;
    }
    if (!bidirectional) { // B-frames are decoded after the frame that they are shown before
      shownNumber = number;
      shownOrder = in.bits(orderBits);
    }
  }

  private byte[] nextFrame() {
    frameNumber++;
    shownOrder += 2;
    H264Bits.Writer out =
        new H264Bits.Writer(0, 0, 0, 1, 0x09, 0x30, 0, 0, 1, 0x40 | SLICE); // after a delimiter
    out.number(0).number(5).number(0); // from the first block, P, parameters 0
    out.bits(frameNumberBits, frameNumber).bits(orderBits, shownOrder);
    out.bits(1, 1).number(0); // one reference, which is
    out.bits(1, 1)
        .number(0)
        .number(Math.floorMod(frameNumber - shownNumber - 1, 1 << frameNumberBits))
        .number(3); // the frame shown last
    if (weighted) {
      out.number(0).number(0).bits(2, 0);
    }
    out.bits(1, 0).number(0).signed(51 - initialQp).number(1).fillByte(1); // no deblocking
    skipAllBlocks(out);
    shownNumber = frameNumber;
    return out.fillByte(0).toBytes();
  }

  /** 9.3.4. Every symbol but the last is the likely one, for which the coder writes only zeros. */
  private void skipAllBlocks(H264Bits.Writer out) {
    int range = 510;
    for (int block = 0; block < blocks; block++) {
      int state = Math.min(block, UNLIKELY_RANGES.length / 4 - 1);
      range = widen(range - UNLIKELY_RANGES[4 * state + (range >> 6 & 3)], out) - 2;
      range = block + 1 < blocks ? widen(range, out) : range;
    }
    out.bits(9, range | 1); // the end of the slice, whose last bit also ends the unit
  }

  private static int widen(int range, H264Bits.Writer out) {
    if (range >= 256) {
      return range;
    }
    out.bits(1, 0);
    return 2 * range;
  }

  private static void expect(boolean usual) throws MediaException {
    if (!usual) {
      throw new MediaException(
          "this FFmpeg's libx264 writes a kind of H.264 that the renderer does not know; use another build");
    }
  }
}
