package io.effing.effects.internal.read;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import io.effing.effects.internal.content.Reading;
import io.effing.effects.internal.json.Field;
import io.effing.effects.internal.stage.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives items their masks, once all compositions are read. */
final class MaskLinker {
  private final Reading reading;
  private final ItemReader itemReader;
  private final List<Use> uses = new ArrayList<>();

  /** One use of a composition, with its items by their ids and those of their components. */
  private record Use(String id, Map<Item, Field> fields, Map<String, Item> byId) {}

  MaskLinker(Reading reading, ItemReader itemReader) {
    this.reading = reading;
    this.itemReader = itemReader;
  }

  void note(String composition, Map<Item, Field> fields, Map<String, Item> byId) {
    uses.add(new Use(composition, fields, byId));
  }

  /** A mask may be in another composition. Before 3.3, it is the latest one in the file. */
  void link() {
    Map<String, Item> everywhere = new HashMap<>();
    uses.forEach(use -> everywhere.putAll(use.byId()));
    Map<String, List<Use>> byComposition = uses.stream().collect(groupingBy(Use::id));
    Item latest = null;
    for (Field composition : reading.scene.get("compositions").list()) {
      Item before = latest;
      for (Use use :
          requireNonNullElse(
              byComposition.remove(composition.get("id").text("")), List.<Use>of())) {
        latest = addMasks(use, before, everywhere);
      }
    }
  }

  /** Returns the latest mask. */
  private @Nullable Item addMasks(Use use, @Nullable Item before, Map<String, Item> everywhere) {
    Item latest = before;
    for (Map.Entry<Item, Field> entry : use.fields().entrySet()) {
      Item item = entry.getKey();
      for (Field part : itemReader.partsOf(entry.getValue())) {
        int mode =
            reading.isBefore(3, 3) ? (int) part.get("renderer").get("maskMode").number(0) : 0;
        latest = mode == 1 ? item : latest;
        if (mode > 1 && latest != null) {
          item.masks.add(new Item.Mask(latest, mode == 3));
        }
        Field mask = part.get("mask");
        item.masksByAlpha |= mask.get("alphaMaskEnabled").flag(false);
        String id = mask.get("reference").get("id").text("");
        Item other = use.byId().containsKey(id) ? use.byId().get(id) : everywhere.get(id);
        if (other != null && !mask.get("isMask").flag(false)) {
          item.masks.add(new Item.Mask(other, mask.get("inverted").flag(false)));
        } else if (!mask.get("references").list().isEmpty()) {
          reading.warn(
              item,
              "its list of masks is not part of the format, and is left out as the player leaves it out");
        }
      }
    }
    return latest;
  }
}
