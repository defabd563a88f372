package io.effing.effects.internal.read;

import io.effing.effects.internal.content.Reading;
import io.effing.effects.internal.curve.Rotations;
import io.effing.effects.internal.json.Curves;
import io.effing.effects.internal.json.Field;
import io.effing.effects.internal.stage.Clip;
import io.effing.effects.internal.stage.Item;
import io.effing.effects.internal.stage.Lens;
import io.effing.effects.internal.stage.Look;
import io.effing.effects.internal.stage.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the composition that a scene plays. One that it has in it is read anew for each use. */
public final class SceneReader {
  /** Particles are counted from the start, also for a time that is not shown. */
  static final int MOST_SKIPPED_SECONDS = 3600;

  private static final int MOST_ITEMS = 20_000;
  private static final int MOST_DEPTH = 200;

  private final Reading reading;
  private final ItemReader itemReader;
  private final Map<Item, List<Item>> inner = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final MaskLinker masks;
  private final ItemOrder order;
  private int count;

  /** Gives the looks of the types that are the user's. */
  public interface Plugins {
    Optional<Look> read(String type, Field content, Clip clip);
  }

  private SceneReader(Reading reading, Plugins plugins) {
    this.reading = reading;
    itemReader = new ItemReader(reading, plugins);
    masks = new MaskLinker(reading, itemReader);
    order = new ItemOrder(reading);
  }

  public static Field mainComposition(Field scene) {
    Field id = scene.get("compositionId");
    return composition(scene, id).orElse(scene.get("compositions").at(0));
  }

  public static Stage read(Reading reading, Plugins plugins) {
    Field composition = mainComposition(reading.scene);
    Field id = reading.scene.get("compositionId");
    if (!id.isAbsent() && composition(reading.scene, id).isEmpty()) {
      reading.warnings.add("there is no composition " + id.text("") + ", so the first is played");
    }
    SceneReader reader = new SceneReader(reading, plugins);
    List<Item> items = reader.addItems(composition, null);
    reader.masks.link();
    items.stream().filter(item -> item.parent == null).forEach(SceneReader::rescaleTexts);
    if (reading.scene.get("renderSettings").get("postProcessingEnabled").flag(false)) {
      reading.warnings.add("post-processing, such as bloom, is left out");
    }
    Field camera = composition.get("camera");
    Vector3d position =
        camera.get("position").isAbsent()
            ? new Vector3d(0, 0, 8)
            : Curves.vector(camera.get("position"), 0);
    int end = (int) composition.get("endBehavior").number(0);
    Clip span =
        new Clip(
            0,
            composition.get("duration").required().within(1e-6, 1e9, 0),
            end == 0
                ? Clip.End.DESTROY
                : end == 2 ? Clip.End.FORWARD : end == 5 ? Clip.End.RESTART : Clip.End.FREEZE);
    return new Stage(
        span,
        composition.get("startTime").within(0, MOST_SKIPPED_SECONDS, 0),
        new Matrix4d()
            .translate(position)
            .rotate(Rotations.of(Curves.vector(camera.get("rotation"), 0)).conjugate()),
        lens(reading.scene),
        items);
  }

  static Lens lens(Field scene) {
    return ItemReader.lens(mainComposition(scene).get("camera"), new Lens(60, true, 0.1, 20));
  }

  private static Optional<Field> composition(Field scene, Field id) {
    return scene.get("compositions").list(1).stream()
        .filter(each -> !id.isAbsent() && each.get("id").text("").equals(id.text("")))
        .findFirst();
  }

  /** Returns them in the order in which they are drawn, with those of inner compositions. */
  private List<Item> addItems(Field composition, @Nullable Item owner) {
    List<Field> components =
        composition.get("components").list().stream().map(reading::follow).toList();
    Field body =
        components.stream()
            .filter(each -> each.get("dataType").text("").equals("CompositionComponent"))
            .findFirst()
            .orElse(composition);
    Map<Item, Field> fields = new LinkedHashMap<>();
    // Items, and their components, by their ids.
    Map<String, Item> byId = new HashMap<>();
    for (Field field : order.listed(composition, body)) {
      if (count == MOST_ITEMS) {
        throw field.fault(
            "a scene may have " + MOST_ITEMS + " items, with those of the compositions in it");
      }
      Item item = itemReader.read(field, owner);
      item.index = count++;
      fields.put(item, field);
      byId.put(field.get("id").text(""), item);
      itemReader.partsOf(field).forEach(part -> byId.putIfAbsent(part.get("id").text(""), item));
      if (item.type.equals("composition")) {
        addInner(field.get("content").get("options").get("refId").required(), item);
      }
    }
    byId.remove("");
    link(fields, byId, owner, reading.isBefore(3, 7) || composition.get("children").isAbsent());
    for (Field binding : body.get("sceneBindings").list()) {
      Item item = byId.get(binding.get("value").get("id").text(""));
      if (item != null) {
        Tracks.read(reading.follow(binding.get("key")), item, 0, reading);
      }
    }
    masks.note(composition.get("id").text(""), fields, byId);
    animate(
        components,
        fields.keySet().stream().filter(item -> Objects.equals(item.parent, owner)).toList());
    fields.forEach((item, field) -> animate(itemReader.partsOf(field), item.children));
    List<Item> all = new ArrayList<>();
    for (Item item : order.stacked(fields.keySet(), body, byId)) {
      all.add(item);
      all.addAll(inner.getOrDefault(item, List.of()));
    }
    return all;
  }

  private void addInner(Field id, Item owner) {
    if (!open.add(id.text("")) || open.size() > 32) {
      throw id.fault("the composition has itself in it, or is nested over 32 deep");
    }
    inner.put(
        owner,
        addItems(
            composition(reading.scene, id).orElseThrow(() -> id.mustBe("the id of a composition")),
            owner));
    open.remove(id.text(""));
  }

  /** Where parents list their children, the player does not look at the ids of parents. */
  private void link(
      Map<Item, Field> fields, Map<String, Item> byId, @Nullable Item owner, boolean namesParents) {
    Map<Item, Item> parents = new HashMap<>();
    fields.forEach(
        (item, field) -> {
          String id = namesParents ? field.get("parentId").text("") : "";
          Item named = byId.get(id);
          if (named != null) {
            parents.put(item, named);
          } else if (!id.isEmpty()) {
            reading.warn(item, "its parent " + id + " is not in its composition, so it has none");
          }
          field.get("children").list().stream()
              .map(child -> byId.get(child.get("id").text("")))
              .filter(Objects::nonNull)
              .forEach(child -> parents.put(child, item));
        });
    fields.forEach(
        (item, field) -> {
          if (Stream.iterate(item, Objects::nonNull, parents::get).limit(MOST_DEPTH + 1).count()
              > MOST_DEPTH) {
            throw field
                .get("parentId")
                .fault("the item is its own parent, or is nested over " + MOST_DEPTH + " deep");
          }
          Optional.ofNullable(parents.getOrDefault(item, owner))
              .ifPresent(parent -> parent.adopt(item));
        });
  }

  /** The children of an old text keep their size as it gets its true scale. */
  private static void rescaleTexts(Item item) {
    if (item.scaledWidth > 0) {
      double scale = item.scale.x() / item.scaledWidth;
      Vector3d lost = scale == 0 ? new Vector3d(1) : item.scale.div(scale, new Vector3d());
      item.scale = new Vector3d(scale);
      item.children.forEach(child -> child.scale = child.scale.mul(lost, new Vector3d()));
    }
    item.children.forEach(SceneReader::rescaleTexts);
  }

  private void animate(List<Field> components, List<Item> top) {
    components.stream()
        .filter(each -> each.get("dataType").text("").equals("Animator"))
        .forEach(animator -> AnimationGraph.attach(animator, top, reading));
  }
}
