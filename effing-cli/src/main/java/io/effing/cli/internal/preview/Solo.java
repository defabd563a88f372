package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;

/** Makes a composition in which one part, named by its pointer, is seen or heard alone. */
final class Solo {
  private Solo() {}

  /** Returns all of it if the pointer is empty. */
  static Effie picture(Effie effie, String pointer) throws IOException {
    return changed(
        effie,
        pointer,
        (parent, at) -> {
          for (String list : List.of("layers", "overlays")) {
            keepOnly(parent, list, at, pointer);
          }
          if (!pointer.equals(at + "/background") && (at.isEmpty() || parent.has("background"))) {
            parent.putObject("background").put("type", "none");
          }
        });
  }

  /** Returns all of it if the pointer is empty. */
  static Effie sound(Effie effie, String pointer) throws IOException {
    return changed(
        effie,
        pointer,
        (parent, at) -> {
          for (String list : List.of("layers", "overlays", "sounds")) {
            keepOnly(parent, list, at, pointer);
          }
          if (!pointer.equals(at + "/audio")) {
            parent.remove("audio");
          }
          if (!pointer.equals(at + "/background")
              && parent.path("background") instanceof ObjectNode background) {
            background.remove("volume");
          }
        });
  }

  /** The change is given the whole and each segment, with their pointers. */
  private static Effie changed(Effie effie, String pointer, BiConsumer<ObjectNode, String> change)
      throws IOException {
    if (pointer.isEmpty()) {
      return effie;
    }
    ObjectNode json = (ObjectNode) Exchanges.JSON.readTree(effie.toJson());
    change.accept(json, "");
    for (int i = 0; i < json.path("segments").size(); i++) {
      change.accept((ObjectNode) json.path("segments").get(i), "/segments/" + i);
    }
    return Effie.parse(json.toString(), EffieOption.ALLOW_LOCAL_FILES);
  }

  private static void keepOnly(ObjectNode parent, String list, String at, String pointer) {
    if (parent.path(list) instanceof ArrayNode items) {
      for (int i = items.size() - 1; i >= 0; i--) {
        if (!pointer.equals(at + "/" + list + "/" + i)) {
          items.remove(i);
        }
      }
    }
  }
}
