package io.effing.ffs.internal.encode;

/** The kinds of file that encoded pieces are kept in. */
public enum PieceFormat {
  TRANSPORT_STREAM("mpegts"),
  IVF("ivf"),
  /** For alpha, which neither of those holds. */
  MATROSKA("matroska"),
  /** For ProRes. */
  QUICKTIME("mov");

  /** FFmpeg's name for it. */
  public final String muxer;

  PieceFormat(String muxer) {
    this.muxer = muxer;
  }

  /** Tells whether pieces can be joined end to end, as one stream. */
  public boolean isSpliced() {
    return this == TRANSPORT_STREAM || this == IVF;
  }
}
