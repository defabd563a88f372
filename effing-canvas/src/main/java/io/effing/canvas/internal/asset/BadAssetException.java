package io.effing.canvas.internal.asset;

/** Says what is wrong with a file. Whoever knows its name turns this into an AssetException. */
public final class BadAssetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadAssetException(String reason) {
    super(reason);
  }

  public BadAssetException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
