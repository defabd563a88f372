package io.effing.fn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FramesFnTest {
  private final Dots dots = new Dots();
  private final LocalFunctions functions = LocalFunctions.of(FnLoader.of(dots));
  private final FnContext context = functions.context(new Bounds(1, 1));

  static final class Dots implements FramesFn<Dots.Props> {
    record Props(int count) {}

    @Override
    public String id() {
      return "dots";
    }

    @Override
    public Props previewProps() {
      return new Props(1);
    }

    @Override
    public Frames frames(Props props, FnContext context) throws IOException {
      if (props.count() < 0) {
        throw new IOException("no dots");
      }
      return Frames.of(1, 1, props.count(), index -> Pixels.argb(new int[] {index}, 1, 1));
    }
  }

  @Test
  void itIsAnOrdinaryAnnie() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (FnResponse response =
        functions
            .runtime()
            .run(FnCall.of(FnKind.ANNIE, "dots", Map.of("count", 3), context.bounds()))) {
      response.writeTo(out);

      assertThat(response.headers()).containsEntry("Content-Type", "application/x-tar");
    }
    assertThat(out.toByteArray()).isEqualTo(Annie.toBytes(dots.run(new Dots.Props(3), context)));
    assertThatThrownBy(() -> dots.run(new Dots.Props(-1), context))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("no dots");
  }

  @Test
  void aReceiverGetsItsFramesUnderItsName() throws IOException {
    List<Frames> taken = new ArrayList<>();
    class Taker extends ByteArrayOutputStream implements Frames.Receiver {
      @Override
      public void receive(Frames frames) {
        taken.add(frames);
      }
    }

    assertThat(functions.resolve(context.url(Dots.class, new Dots.Props(7)), new Taker())).isTrue();

    assertThat(taken)
        .singleElement()
        .hasToString("annie 'dots' at 1x1")
        .matches(frames -> frames.count() == 7);
  }
}
