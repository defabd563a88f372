/**
 * Reads fonts, cuts faces of a weight and slant from them, and decides in which order a style tries
 * the added, the bundled and the system's.
 */
@NullMarked
package io.effing.canvas.internal.font;

import org.jspecify.annotations.NullMarked;
