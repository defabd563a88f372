/**
 * Shapes a text once into clusters of glyphs, and breaks those into lines for any width and size.
 * It measures, and draws nothing.
 */
@NullMarked
package io.effing.canvas.internal.text;

import org.jspecify.annotations.NullMarked;
