/**
 * Draws an SVG with Skia, which has the paths, gradients, blend modes and filters. What is here
 * only says which of them an element means.
 */
@NullMarked
package io.effing.canvas.internal.svg;

import org.jspecify.annotations.NullMarked;
