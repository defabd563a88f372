package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Piece;

/** The pixels that a piece is put together in. Both kinds are limited-range BT.709. */
enum Compositing {
  /** 4:2:0, as the video will be. */
  OPAQUE("yuv420p", "yuva420p", "yuv420"),

  /** 4:4:4 with straight alpha, so that no colour is mixed with that of a clear pixel beside it. */
  TRANSPARENT("yuva444p", "yuva444p", "yuv444");

  /** The format of the picture so far. */
  final String picture;

  /** The format of what is laid over it. */
  final String layer;

  /** The overlay filter's name for both. */
  final String overlay;

  Compositing(String picture, String layer, String overlay) {
    this.picture = picture;
    this.layer = layer;
    this.overlay = overlay;
  }

  static Compositing of(Piece piece) {
    return piece.hasAlpha() ? TRANSPARENT : OPAQUE;
  }
}
