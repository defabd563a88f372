package io.effing.annie;

/** Changes how an annie is read. */
public final class AnnieOption {
  /**
   * Accepts an archive that stops between two frames, without its end blocks. That is also what a
   * broken download looks like, so by default it is refused.
   */
  public static final AnnieOption ALLOW_MISSING_END = new AnnieOption();

  private AnnieOption() {}
}
