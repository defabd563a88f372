package io.effing.canvas.internal.style;

/** A place on an axis of a variable font. */
public record FontAxis(String tag, float value) {}
