package io.effing.canvas.internal.lottie;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.Gunzip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Gets the JSON of an animation out of its file: plain, gzipped as Telegram's stickers are, or a
 * .lottie archive.
 */
final class LottieFile {
  static final ObjectMapper JSON = new ObjectMapper();
  static final String WHOLE = "the whole JSON of a Lottie animation";

  private LottieFile() {}

  static ObjectNode read(byte[] file, AssetLimits limits) {
    try (InputStream in = Gunzip.ifPacked(new ByteArrayInputStream(file))) {
      return FileSignatures.startsWith(file, "PK\u0003\u0004")
          ? fromArchive(entries(in, limits))
          : parse(limits.read(in));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadAssetException("it is damaged or cut short", e);
    }
  }

  private static ObjectNode parse(byte[] json) {
    try {
      if (JSON.readTree(FileSignatures.text(json)) instanceof ObjectNode animation) {
        return animation;
      }
      throw new BadAssetException(FileSignatures.not(WHOLE, json));
    } catch (JsonProcessingException e) {
      throw new BadAssetException(FileSignatures.not(WHOLE, json), e);
    }
  }

  /** Together, they are held to the limit on one file. */
  private static Map<String, byte[]> entries(InputStream in, AssetLimits limits)
      throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    ZipInputStream zip = new ZipInputStream(in);
    int room = limits.maxBytes();
    for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
      byte[] content =
          new ByteLimit(room, "")
              .read(zip)
              .orElseThrow(() -> new BadAssetException(limits.bytes().excess()));
      room -= content.length;
      entries.put(entry.getName(), content);
    }
    return entries;
  }

  /** Takes the animation that the manifest starts with, and embeds its images. */
  private static ObjectNode fromArchive(Map<String, byte[]> entries) {
    JsonNode manifest =
        entries.containsKey("manifest.json")
            ? parse(entries.get("manifest.json"))
            : JSON.createObjectNode();
    String id =
        manifest
            .at("/initial/animation")
            .asText(
                manifest
                    .path("activeAnimationId")
                    .asText(manifest.at("/animations/0/id").asText()));
    ObjectNode animation =
        parse(
            entries.entrySet().stream()
                .filter(entry -> entry.getKey().matches("(a|animations)/[^/]+\\.json"))
                .min(Comparator.comparing(entry -> !entry.getKey().endsWith("/" + id + ".json")))
                .orElseThrow(
                    () ->
                        new BadAssetException(
                            "it is a ZIP with no animation in it, where a .lottie has one"))
                .getValue());
    for (JsonNode asset : animation.path("assets")) {
      String name =
          asset.path("p").asText().substring(asset.path("p").asText().lastIndexOf('/') + 1);
      byte[] image = entries.getOrDefault("i/" + name, entries.get("images/" + name));
      if (image != null && !name.isEmpty() && asset instanceof ObjectNode own) {
        LottieImages.embed(own, image);
      }
    }
    return animation;
  }
}
