/**
 * Reads an SVG that stands alone, mends what design tools export, and has JSVG draw it at the size
 * at which it is shown.
 */
@NullMarked
package io.effing.canvas.internal.svg;

import org.jspecify.annotations.NullMarked;
