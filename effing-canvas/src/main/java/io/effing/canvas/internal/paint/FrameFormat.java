package io.effing.canvas.internal.paint;

/**
 * What a frame is drawn on.
 *
 * @param scale how many pixels a unit of the styles covers
 * @param overWhite whether it starts white, and not clear
 */
public record FrameFormat(int width, int height, float scale, boolean overWhite) {}
