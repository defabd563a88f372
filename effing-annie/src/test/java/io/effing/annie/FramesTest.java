package io.effing.annie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class FramesTest {
  private final List<Integer> drawn = new ArrayList<>();
  private final Frames greys =
      Frames.of(
          1,
          1,
          3,
          index -> {
            drawn.add(index);
            return Pixels.argb(new int[] {0xff000000 | 0x101010 * index}, 1, 1);
          });

  @Test
  void writtenToAnyStreamTheyAreAnAnnie() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Annie.write(greys, out);

    List<AnnieFrame> frames = Annie.read(new ByteArrayInputStream(out.toByteArray())).toList();
    assertThat(frames).hasSize(3);
    assertThat(ImageIO.read(new ByteArrayInputStream(frames.get(2).data())).getRGB(0, 0))
        .isEqualTo(0xff202020);
  }

  @Test
  void aReceiverGetsThemUndrawn() throws IOException {
    class Taker extends ByteArrayOutputStream implements Frames.Receiver {
      Frames taken;

      @Override
      public void receive(Frames frames) {
        taken = frames;
      }
    }
    Taker out = new Taker();

    Annie.write(greys, out);

    assertThat(out.taken).isSameAs(greys);
    assertThat(out.size()).isZero();
    assertThat(drawn).isEmpty();
    assertThatThrownBy(() -> greys.frame(3)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aRowIsReadAsStraightArgbWhateverItsLayout() {
    ByteBuffer bytes =
        ByteBuffer.wrap(
            new byte[] {0, 0, 0, 0, 9, 9, 9, 9, 0, 0, 0, 0, 0x40, 0x20, 0, (byte) 0x80});
    Pixels rgba = Pixels.rgba(bytes, 2, 2, 8);
    Map<Pixels, Integer> expected =
        Map.of(
            rgba,
            0x80402000,
            rgba.premultiplied(),
            0x80804000,
            rgba.opaque(),
            0xff402000,
            Pixels.bgra(bytes, 2, 2, 8),
            0x80002040,
            Pixels.argb(new int[] {1, 2, 3, 4}, 2, 2),
            4);

    expected.forEach(
        (pixels, argb) -> {
          int[] row = new int[1];
          pixels.readRow(1, 1, row);
          assertThat(row).containsExactly(argb);
          assertThatThrownBy(() -> pixels.readRow(1, 0, new int[2]))
              .isInstanceOf(IndexOutOfBoundsException.class);
        });
  }
}
