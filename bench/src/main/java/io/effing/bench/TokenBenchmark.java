package io.effing.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.examples.TitleCard;
import io.effing.fn.Bounds;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Signs and verifies the token of a typical function URL, beside Python and TypeScript. */
@State(Scope.Thread)
public class TokenBenchmark {
  private static final String JSON =
      """
      {"id":"title-card","props":{"text":"Three bedrooms and a garden, five minutes from the station",\
      "imageUrl":"https://images.example.com/listings/48213/photos/garden-from-the-terrace.jpg"},\
      "bounds":{"width":1080,"height":1920}}""";

  private final Serde serde = Serde.of("secret");
  private final FnRuntime runtime =
      FnRuntime.of(FnLoader.of(new TitleCard()), FnUrlBuilder.signed(serde, "https://example.com"));
  private final Map<?, ?> value;
  private final TitleCard.Props props;
  private final String token;

  public TokenBenchmark() {
    try {
      value = new ObjectMapper().readValue(JSON, Map.class);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
    props = new ObjectMapper().convertValue(value.get("props"), TitleCard.Props.class);
    token = serde.serialize(value);
  }

  @Benchmark
  public String sign() {
    return serde.serialize(value);
  }

  /** More than the peers do: it also finds the function and checks the props against its schema. */
  @Benchmark
  public String url() {
    return runtime.url(TitleCard.class, props, new Bounds(1080, 1920));
  }

  @Benchmark
  public Object verify() {
    return serde.deserialize(token, Object.class);
  }

  static void report() throws Exception {
    double[] python = peer("/usr/bin/python3", ".ci/peers/time-tokens.py");
    double[] node = peer("node", ".ci/peers/time-tokens.mjs");
    Main.print("a second", "ours", "itsdangerous", "@effing/serde", "times the faster");
    for (String method : List.of("sign", "url", "verify")) {
      int line = method.equals("verify") ? 1 : 0;
      double ours = Jmh.perSecond(TokenBenchmark.class, method);
      Main.print(method, ours, python[line], node[line], ours / Math.max(python[line], node[line]));
    }
  }

  private static double[] peer(String interpreter, String script) throws IOException {
    Process process =
        new ProcessBuilder(interpreter, script, JSON)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return process.inputReader().lines().mapToDouble(Double::parseDouble).toArray();
  }
}
