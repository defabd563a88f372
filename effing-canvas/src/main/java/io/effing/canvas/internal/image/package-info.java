/**
 * Decodes photos, with Skia. What it decodes lives in the native cache, and is made again if it was
 * dropped.
 */
@NullMarked
package io.effing.canvas.internal.image;

import org.jspecify.annotations.NullMarked;
