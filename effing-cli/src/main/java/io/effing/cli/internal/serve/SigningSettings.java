package io.effing.cli.internal.serve;

import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings that signed URLs need, which come from variables as they do in TypeScript. */
public record SigningSettings(Map<String, String> variables) {
  public Optional<String> get(String name) {
    return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
  }

  public Serde serde() {
    return serde(
        get("SECRET_KEY")
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "SECRET_KEY is not set; it signs the URLs, so make it long and random, as by: openssl rand -hex 32")));
  }

  public Serde serde(String secret) {
    List<String> older =
        get("OLDER_SECRET_KEYS").stream()
            .flatMap(keys -> Stream.of(keys.split(",")))
            .map(String::strip)
            .filter(key -> !key.isEmpty())
            .toList();
    return Serde.builder(secret).olderSecrets(older).build();
  }

  public static FnUrlBuilder urls(Serde serde, String baseUrl) {
    try {
      return FnUrlBuilder.signed(serde, baseUrl);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage()).replace("baseUrl", "BASE_URL"), e);
    }
  }
}
