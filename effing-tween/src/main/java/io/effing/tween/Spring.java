package io.effing.tween;

/** A damped oscillator with damping ratio {@code 1 - bounce}, timed to settle at 1. */
record Spring(double bounce) implements Easing {
  /** By the end, the swing has died down to less than a thousandth. */
  private static final double DECAY = 9.5;

  Spring {
    if (!(bounce >= 0 && bounce < 1)) {
      throw new IllegalArgumentException("bounce must be from 0 to less than 1, got " + bounce);
    }
  }

  @Override
  public double apply(double t) {
    if (!(t > 0 && t < 1)) {
      return Math.max(0, Math.min(1, t));
    }
    // Dividing spreads the last thousandth over the whole path, so that there is no final jump.
    return position(t) / position(1);
  }

  private double position(double t) {
    double damping = 1 - bounce;
    double frequency = DECAY / damping * Math.sqrt(1 - damping * damping);
    double swing = frequency == 0 ? t : Math.sin(frequency * t) / frequency;
    return 1 - Math.exp(-DECAY * t) * (Math.cos(frequency * t) + DECAY * swing);
  }
}
