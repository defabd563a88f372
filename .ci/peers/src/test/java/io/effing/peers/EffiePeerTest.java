package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.effie.Effie;
import io.effing.effie.RandomEffies;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EffiePeerTest {
  @Test
  void upstreamsSchemaAcceptsWhatWeBuildSplitAndJoin() throws IOException {
    Random random = new Random(6);
    List<Object> requests = new ArrayList<>();
    for (int round = 0; round < 500; round++) {
      Effie effie = RandomEffies.next(random);
      int segments = effie.segments().size();
      for (Effie each :
          List.of(
              effie,
              effie.forSegment(segments - 1),
              effie.forJoin(Collections.nCopies(segments, "https://example.com/a.mp4")))) {
        requests.add(Map.of("op", "check", "effie", Peers.JSON.readTree(each.toJson())));
      }
    }

    assertThat(Peers.ask(Peers.NODE, requests)).map(JsonNode::asText).containsOnly("accepted");
    assertThat(
            Peers.ask(Peers.NODE, List.of(Map.of("op", "check", "effie", Map.of())))
                .get(0)
                .asText())
        .contains("Required");
  }
}
