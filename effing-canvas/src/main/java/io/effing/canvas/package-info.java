/**
 * Draws frames from a tree of styled elements. Start at {@link io.effing.canvas.Canvas} and {@link
 * io.effing.canvas.Element}.
 *
 * <p>Every public type is immutable and safe to share between threads, and none needs closing.
 */
@NullMarked
package io.effing.canvas;

import org.jspecify.annotations.NullMarked;
