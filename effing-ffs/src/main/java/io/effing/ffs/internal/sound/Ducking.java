package io.effing.ffs.internal.sound;

import io.effing.media.internal.sound.DecodedSound;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** How far sounds that duck have fallen at each moment, from when the others are heard. */
final class Ducking {
  /** Sound is judged in blocks of 10 ms. */
  private static final int BLOCK = DecodedSound.RATE / 100;

  /**
   * The root mean square of what is heard, -42 dBFS: above the hiss of a room, and below quiet
   * speech.
   */
  private static final double HEARD = 0.008;

  // In blocks. The fall ends where a sound starts, and the rise starts a while after it has ended.
  private static final int FALL = 20;
  private static final int HOLD = 20;
  private static final int RISE = 45;

  /** A pause shorter than this is not worth rising for. */
  private static final int PAUSE = HOLD + RISE + FALL;

  /** How many samples before and after a moment can decide it. */
  static final int REACH = (PAUSE + 1) * BLOCK;

  static final Ducking NONE = new Ducking(0, new float[0]);

  private final long firstBlock;
  private final float[] depths;

  private Ducking(long firstBlock, float[] depths) {
    this.firstBlock = firstBlock;
    this.depths = depths;
  }

  /** Listens to the clips that do not duck, around the samples between two. */
  static Ducking of(List<Clip> clips, long from, long to) throws IOException {
    List<Clip> leading = clips.stream().filter(clip -> clip.duck().isEmpty()).toList();
    if (leading.isEmpty() || leading.size() == clips.size()) {
      return NONE;
    }
    long firstBlock = Math.max(0, from - REACH) / BLOCK;
    float[] depths = new float[(int) ((to + REACH) / BLOCK - firstBlock)];
    BitSet heard = new BitSet();
    Mixer mixer = new Mixer(leading, NONE);
    for (int block = 0; block < depths.length; block += 100) {
      int base = block;
      heardBlocks(mixer.mix((firstBlock + block) * BLOCK, 100 * BLOCK), 1)
          .forEach(i -> heard.set(base + i));
    }
    int before = -2 * PAUSE;
    int after = -1;
    for (int block = 0; block < depths.length; block++) {
      if (after < block) {
        after = heard.length() > block ? heard.nextSetBit(block) : Integer.MAX_VALUE / 2;
      }
      before = after == block ? block : before;
      double depth =
          after - before < PAUSE
              ? 1
              : Math.max(
                  1 - (double) (after - block) / FALL, 1 - (double) (block - before - HOLD) / RISE);
      depths[block] = (float) (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, depth)))) / 2;
    }
    return new Ducking(firstBlock, depths);
  }

  /** Returns the numbers of the blocks of some stereo that are heard at a volume. */
  static IntStream heardBlocks(float[] stereo, double volume) {
    return IntStream.range(0, stereo.length / (2 * BLOCK))
        .filter(
            block -> {
              double energy = 0;
              for (int i = 2 * BLOCK * block; i < 2 * BLOCK * (block + 1); i++) {
                energy += stereo[i] * stereo[i];
              }
              return volume * Math.sqrt(energy / (2 * BLOCK)) > HEARD;
            });
  }

  /** Returns the gain, at a sample of the video, of a sound that falls to a factor. */
  double gainAt(long sample, double factor) {
    if (depths.length == 0) {
      return 1;
    }
    int block = (int) (sample / BLOCK - firstBlock);
    double depth = depths[block] + (depths[block + 1] - depths[block]) * (sample % BLOCK) / BLOCK;
    return 1 - (1 - factor) * depth;
  }
}
