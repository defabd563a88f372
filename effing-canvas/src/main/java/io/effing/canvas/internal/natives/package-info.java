/**
 * Loads Skia and Yoga, and owns the memory that they hand out, which the garbage collector does not
 * feel: a cache of decoded things, a pool of surfaces, and scopes that free the rest at once.
 */
@NullMarked
package io.effing.canvas.internal.natives;

import org.jspecify.annotations.NullMarked;
