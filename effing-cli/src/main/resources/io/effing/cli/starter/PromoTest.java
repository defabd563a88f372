package videos;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.effing.annie.Frames;
import io.effing.effie.Effie;
import io.effing.fn.Bounds;
import io.effing.fn.FnContext;
import io.effing.fn.FnLoader;
import io.effing.fn.LocalFunctions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Functions need no server to be tested: call them, and look at what they return. */
class PromoTest {
  private final LocalFunctions functions = LocalFunctions.of(FnLoader.services());
  private final FnContext context = functions.context(new Bounds(320, 180));

  @Test
  void theVideoGreetsByName() {
    Effie video = new Promo().run(new Promo.Props("you", "teal"), context);

    String firstLayer = video.segments().get(0).layers().get(0).source();
    assertEquals("Hello, you", functions.callOf(firstLayer).orElseThrow().props().get("text"));
    assertEquals(3.5, video.duration());
  }

  @Test
  void theTitleMovesInEveryFrame() {
    Frames frames = new Title().frames(new Title.Props("Hi", 5), context);

    assertEquals(5, IntStream.range(0, 5).mapToObj(i -> frames.frame(i).key()).distinct().count());
  }
}
