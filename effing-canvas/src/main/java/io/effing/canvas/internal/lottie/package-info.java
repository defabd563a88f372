/**
 * Unpacks a Lottie, rewrites what Skia's player would get wrong, names what it cannot draw, and
 * plays it.
 */
@NullMarked
package io.effing.canvas.internal.lottie;

import org.jspecify.annotations.NullMarked;
