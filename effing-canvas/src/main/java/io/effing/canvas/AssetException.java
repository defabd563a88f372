package io.effing.canvas;

import org.jspecify.annotations.Nullable;

/** An image, a font or an animation could not be loaded. The message names it and says why. */
public final class AssetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  AssetException(String name, String reason, @Nullable Throwable cause) {
    super("cannot load " + name + ": " + reason, cause);
  }
}
