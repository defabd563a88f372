package io.effing.effects.internal.read;

import io.effing.effects.internal.content.OldestItems;
import io.effing.effects.internal.content.Reading;
import io.effing.effects.internal.json.Field;
import io.effing.effects.internal.stage.Item;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Which items a composition has, and in what order they lie. */
record ItemOrder(Reading reading) {
  /** Items lie in the order of their tracks in the timeline. One with no track keeps its place. */
  List<Item> stacked(Set<Item> listed, Field body, Map<String, Item> byId) {
    if (body.get("timelineAsset").isAbsent()) {
      return List.copyOf(listed);
    }
    Map<String, Item> byTrack = new HashMap<>();
    for (Field binding : body.get("sceneBindings").list()) {
      Item item = byId.get(binding.get("value").get("id").text(""));
      if (item != null
          && reading
              .follow(binding.get("key"))
              .get("dataType")
              .text("")
              .equals("ObjectBindingTrack")) {
        byTrack.put(binding.get("key").get("id").text(""), item);
      }
    }
    Set<Item> tracked = new LinkedHashSet<>();
    for (Field track : reading.follow(body.get("timelineAsset")).get("tracks").list()) {
      Optional.ofNullable(byTrack.get(track.get("id").text(""))).ifPresent(tracked::add);
    }
    Iterator<Item> next = tracked.iterator();
    return listed.stream().map(item -> tracked.contains(item) ? next.next() : item).toList();
  }

  /** From 3.7 the list may be missing, and the tree gives the items. */
  List<Field> listed(Field composition, Field body) {
    if (reading.isBefore(3, 0)) {
      return body.get("items").list().stream()
          .map(item -> reading.isBefore(1, 0) ? OldestItems.upgrade(item) : item)
          .toList();
    }
    Map<String, Field> all = new LinkedHashMap<>();
    body.get("items")
        .list()
        .forEach(reference -> all.put(reference.get("id").text(""), reading.follow(reference)));
    Set<String> seen = new HashSet<>();
    for (Deque<Field> next = new ArrayDeque<>(composition.get("children").list());
        !next.isEmpty(); ) {
      Field item = reading.follow(next.pop());
      if (seen.add(item.get("id").text(""))) {
        all.putIfAbsent(item.get("id").text(""), item);
        List<Field> children = item.get("children").list();
        IntStream.range(0, children.size())
            .forEach(i -> next.push(children.get(children.size() - 1 - i)));
      }
    }
    return List.copyOf(all.values());
  }
}
