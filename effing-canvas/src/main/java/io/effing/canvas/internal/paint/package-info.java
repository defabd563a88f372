/**
 * Draws a tree that has been laid out: boxes, text and images, with the layers that opacity,
 * filters, blending and masks need.
 */
@NullMarked
package io.effing.canvas.internal.paint;

import org.jspecify.annotations.NullMarked;
