package io.effing.examples;

import io.effing.canvas.Image;
import io.effing.fn.Bounds;
import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the photo of a function. Which files its props may name is up to the host. */
final class Photos {
  private Photos() {}

  /** Loads an http, https, data or file URL, or a path. Without one, draws a landscape. */
  static Image load(@Nullable String url, int landscape, Bounds bounds) {
    if (url == null) {
      return Landscape.draw(landscape, bounds);
    }
    if (url.matches("(?is)(https?|data):.*")) {
      return Image.load(url);
    }
    return Image.load(
        url.matches("(?is)file:/.*") ? Path.of(URI.create(url.replace(" ", "%20"))) : Path.of(url));
  }
}
