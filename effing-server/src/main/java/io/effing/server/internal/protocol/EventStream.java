package io.effing.server.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/**
 * Server-sent events, each of a name and one line of JSON. TypeScript's relay understands no other
 * form.
 */
public final class EventStream {
  private EventStream() {}

  /** Takes an event. */
  public interface Listener {
    void heard(String name, ObjectNode data) throws IOException;
  }

  public static byte[] format(String name, JsonNode data) {
    return ("event: " + name + "\ndata: " + data + "\n\n").getBytes(UTF_8);
  }

  /** Reads to the end of a stream. */
  public static void read(InputStream in, Listener listener) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    String name = "";
    for (String line; (line = lines.readLine()) != null; ) {
      if (line.startsWith("event:")) {
        name = line.substring("event:".length()).strip();
      } else if (line.startsWith("data:")) {
        listener.heard(name, Json.parse(line.substring("data:".length()).getBytes(UTF_8)));
      }
    }
  }
}
