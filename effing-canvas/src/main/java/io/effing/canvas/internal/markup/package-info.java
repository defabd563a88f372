/**
 * Reads an SVG that stands alone: its XML, its style sheets, and the values of its attributes.
 * Nothing here draws.
 */
@NullMarked
package io.effing.canvas.internal.markup;

import org.jspecify.annotations.NullMarked;
