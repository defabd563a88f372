package io.effing.tween;

/**
 * The part of an animation that one frame covers, where 0 is its start and 1 its end.
 *
 * @param lower where the frame starts: {@code index / count}
 * @param upper where it ends: {@code (index + 1) / count}
 */
public record TweenInterval(double lower, double upper) {}
