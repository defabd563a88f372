package io.effing.canvas.internal.lottie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.media.internal.fetch.LocalUrls;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;

/** Embeds the images that an exporter wrote beside an animation's JSON. */
public final class LottieImages {
  /** The folder of an animation. */
  public interface Folder {
    /** Returns nothing if the path may not be read. */
    Optional<byte[]> read(String path) throws IOException;
  }

  private LottieImages() {}

  static boolean isImage(JsonNode asset) {
    return asset.path("p").isTextual()
        && !asset.path("p").asText().matches("(?is)data:audio.*|.*\\.(mp3|wav|aac|m4a)");
  }

  static void embed(ObjectNode asset, byte[] image) {
    asset
        .put("u", "")
        .put("e", 1)
        .put("p", "data:image/png;base64," + Base64.getEncoder().encodeToString(image));
  }

  /** Together, they are held to the limit on one file. */
  static void embedAll(JsonNode animation, Folder folder, AssetLimits limits) {
    long bytes = 0;
    for (JsonNode asset : animation.path("assets")) {
      if (asset instanceof ObjectNode own
          && isImage(own)
          && !LocalUrls.isData(own.path("p").asText())) {
        // Exporters write the folder as images/, /images/ or ./images.
        String path =
            (own.path("u").asText().replaceFirst("[^/]$", "$0/") + own.path("p").asText())
                .replaceFirst("^\\.?/", "");
        try {
          byte[] image = folder.read(path).orElse(null);
          if (image != null) {
            bytes += image.length;
            embed(own, image);
          }
        } catch (IOException | BadAssetException e) {
          throw new BadAssetException(
              "it needs the image " + path + " beside it: " + Wording.reason(e), e);
        }
        if (bytes > limits.maxBytes()) {
          throw new BadAssetException("with its images, " + limits.bytes().excess());
        }
      }
    }
  }
}
