package io.effing.fn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Pixels;
import io.effing.serde.Serde;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalFunctionsTest {
  private static final byte[] PNG = Pixels.argb(new int[1], 1, 1).toPng();
  private static final Bounds BOUNDS = new Bounds(8, 8);

  static final class Product implements ImageFn<Product.Props> {
    record Props(String sku) {}

    @Override
    public String id() {
      return "product";
    }

    @Override
    public Props previewProps() {
      return new Props("chair");
    }

    @Override
    public byte[] run(Props props, FnContext context) {
      if (!props.sku().equals("chair")) {
        throw new FnRequestException(404, "No such product");
      }
      return PNG;
    }
  }

  private final FnLoader loader = FnLoader.of(new Product());
  private final LocalFunctions functions = LocalFunctions.of(loader);
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private static String url(LocalFunctions of, String sku) {
    return of.context(BOUNDS).url(Product.class, new Product.Props(sku));
  }

  @Test
  void resolvesItsOwnUrlsAndNoOthers() throws IOException {
    assertThat(functions.resolve("https://example.com/a.png", out)).isFalse();
    assertThat(functions.resolve(url(functions, "chair"), out)).isTrue();
    assertThat(out.toByteArray()).isEqualTo(PNG);
    assertThatThrownBy(() -> functions.resolve(url(functions, "desk"), out))
        .hasMessage("image 'product' at 8x8 failed: No such product");
  }

  @Test
  void urlsPassBetweenInstancesOnlyWithASharedSecret() {
    assertThat(LocalFunctions.of(loader, "s").callOf(url(LocalFunctions.of(loader, "s"), "chair")))
        .isPresent();
    assertThatThrownBy(() -> functions.callOf(url(LocalFunctions.of(loader), "chair")))
        .hasMessageContaining("signature");
  }

  @Test
  void aFunctionMayRefuseItsRequest() throws IOException {
    Serde serde = Serde.of("s");
    FnRuntime runtime =
        FnRuntime.of(loader, FnUrlBuilder.signed(serde, (kind, token) -> "/" + kind + "/" + token));
    List<Integer> statuses = new ArrayList<>();

    FnHandler.of(runtime, serde)
        .handle(
            "GET",
            runtime.url(Product.class, new Product.Props("desk"), BOUNDS),
            (status, headers) -> {
              statuses.add(status);
              return out;
            });

    assertThat(statuses).containsExactly(404);
    assertThat(out.toString(UTF_8)).isEqualTo("{\"error\":\"No such product\"}");
    assertThatThrownBy(
            () -> {
              throw new FnRequestException(200, "");
            })
        .hasMessageContaining("from 400 to 499");
  }

  @Test
  void aFileIsReplacedOnlyByAWholeOne(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.tar"), "old");
    Stream<byte[]> failing = Stream.of(1, 0).map(i -> new byte[1 / i]);

    assertThatThrownBy(() -> FnResponse.annie(failing).writeTo(file))
        .isInstanceOf(ArithmeticException.class);
    assertThat(file).hasContent("old");
    FnResponse.image(PNG).writeTo(file);

    assertThat(file).hasBinaryContent(PNG);
    assertThat(folder.toFile().list()).containsExactly("a.tar");
  }
}
