/**
 * Gets the bytes of an image, a font or an animation within its limits, and says what a file is
 * when it is not what it should be.
 */
@NullMarked
package io.effing.canvas.internal.asset;

import org.jspecify.annotations.NullMarked;
