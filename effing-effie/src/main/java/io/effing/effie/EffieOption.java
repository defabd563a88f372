package io.effing.effie;

/** Changes what a composition may hold. */
public final class EffieOption {
  /** Accepts {@code file:} URLs. Pass it only for compositions from someone you trust. */
  public static final EffieOption ALLOW_LOCAL_FILES = new EffieOption();

  private EffieOption() {}
}
