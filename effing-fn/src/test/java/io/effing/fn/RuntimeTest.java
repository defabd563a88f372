package io.effing.fn;

import static io.effing.fn.Fixtures.BOUNDS;
import static io.effing.fn.Fixtures.SERDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.fn.Fixtures.Card;
import io.effing.fn.Fixtures.Frames;
import io.effing.fn.Fixtures.None;
import io.effing.fn.Fixtures.Promo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RuntimeTest {
  private final FnRuntime runtime = Fixtures.runtime(new Card(), new Promo());

  @AfterEach
  void removeDefault() {
    FnRuntime.setDefault(null);
  }

  @Test
  void findsServicesUnderAnyOfTheInterfacesOnce() {
    FnLoader loader = FnLoader.services();

    assertThat(loader.list(FnKind.IMAGE)).containsExactly("card");
    assertThat(loader.load(FnKind.EFFIE, "promo")).containsInstanceOf(Promo.class);
    assertThat(loader.has(FnKind.ANNIE, "card")).isFalse();
  }

  @Test
  void anIdIsUniqueWithinItsKindAcrossLoadersAndOverTime() {
    FnRegistry later = new FnRegistry().register(new Frames("card", Stream::of));
    FnLoader both = FnLoader.combine(FnLoader.of(new Card(), new Frames("b", Stream::of)), later);

    assertThat(both.list(FnKind.ANNIE)).containsExactly("b", "card");
    assertThat(both.load(FnKind.IMAGE, "card")).containsInstanceOf(Card.class);
    later.register(new Card());
    assertThatThrownBy(() -> both.load(FnKind.IMAGE, "card"))
        .hasMessageContainingAll("two image functions", "'card'", "Fixtures$Card");
    assertThatIllegalArgumentException().isThrownBy(() -> later.register(new Card()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FnLoader.combine(later, FnLoader.services()));
    assertThatIllegalArgumentException().isThrownBy(() -> FnLoader.of(new Frames("", Stream::of)));
  }

  @Test
  void aMissingFunctionListsTheOthers() {
    assertThat(runtime.hasFunction(FnKind.IMAGE, "card")).isTrue();
    assertThat(runtime.functionIds(FnKind.EFFIE)).containsExactly("promo");
    assertThatThrownBy(() -> runtime.function(FnKind.IMAGE, "crad"))
        .hasMessage("there is no image 'crad'; the image functions are card");
  }

  @Test
  void aUrlHoldsJustTheIdThePropsAndTheBounds() {
    String url = runtime.url(Card.class, new Card.Props("Hi", 20), BOUNDS);

    assertThat(url).startsWith("http://localhost/image/");
    assertThat(SERDE.deserialize(url.substring(url.lastIndexOf('/') + 1), Object.class))
        .isEqualTo(
            Map.of(
                "id",
                "card",
                "props",
                Map.of("headLine", "Hi", "fontSize", 20),
                "bounds",
                Map.of("width", 32, "height", 18)));
    assertThat(runtime.url(FnKind.IMAGE, "card", Map.of("fontSize", 20, "headLine", "Hi"), BOUNDS))
        .isEqualTo(url);
  }

  @Test
  void equalSetsGiveEqualUrlsAndAbsentPropsAreLeftOut() {
    record Props(Set<String> tags, String note, Optional<String> other, long id) {}
    FnCall one =
        FnCall.of(
            FnKind.IMAGE,
            "x",
            new Props(new LinkedHashSet<>(List.of("b", "a")), null, Optional.empty(), 1),
            BOUNDS);

    assertThat(one.props()).isEqualTo(Map.of("tags", List.of("a", "b"), "id", 1L));
    assertThat(FnHandler.of(runtime, SERDE).verify("/image/" + Tokens.sign(one, SERDE)))
        .isEqualTo(one);
  }

  @Test
  void aTypedUrlIsCheckedWhenItIsMade() {
    assertThatThrownBy(() -> runtime.url(Card.class, new Card.Props(null, 0), BOUNDS))
        .hasMessage("Invalid props: /fontSize: must be at least 1, got 0; /headLine: is required");
    assertThatThrownBy(() -> runtime.url(Frames.class, new None(), BOUNDS))
        .hasMessageContaining("META-INF/services/io.effing.fn.Fn");
    assertThatThrownBy(
            () ->
                Fixtures.runtime(new Frames("a", Stream::of), new Frames("b", Stream::of))
                    .url(Frames.class, new None(), BOUNDS))
        .hasMessageContaining("several");
  }

  @Test
  void aProxyCountsAsItsClass() {
    assertThat(Fixtures.runtime(new Card() {}).url(Card.class, new Card.Props("Hi", 1), BOUNDS))
        .contains("/image/");
  }

  @Test
  void theDefaultIsNeededOnlyForUrlsAndSaysHowToSetIt() {
    FnContext context = FnContext.of(BOUNDS);
    assertThat(new Card().run(new Card().previewProps(), context)).isEqualTo(Fixtures.PNG);
    assertThatThrownBy(() -> new Promo().run(new None(), context))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("FnRuntime.setDefault");

    FnRuntime.setDefault(runtime);

    assertThat(new Promo().run(new None(), context).cover())
        .isEqualTo(runtime.url(Card.class, new Card.Props("Welcome", 72), BOUNDS));
  }

  @Test
  void refusesABaseUrlThatCannotBeExtendedAndBoundsOutOfRange() {
    for (String base :
        List.of("example.com", "https://", "https://example.com?a=1", "ftp://example.com")) {
      assertThatIllegalArgumentException().isThrownBy(() -> FnUrlBuilder.signed(SERDE, base));
    }
    assertThatThrownBy(() -> new Bounds(8193, 1))
        .hasMessage("width and height must be from 1 to 8192, got 8193x1");
  }
}
