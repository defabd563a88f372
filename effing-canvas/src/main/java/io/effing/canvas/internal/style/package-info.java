/**
 * The values that an element's styles hold, as CSS defines them: lengths, colours, gradients,
 * shadows, filters and transforms. All are immutable, and checked when they are made.
 */
@NullMarked
package io.effing.canvas.internal.style;

import org.jspecify.annotations.NullMarked;
