/** Lines, arcs and paths that are made in code: their outlines, their strokes and their fills. */
@NullMarked
package io.effing.canvas.internal.shape;

import org.jspecify.annotations.NullMarked;
