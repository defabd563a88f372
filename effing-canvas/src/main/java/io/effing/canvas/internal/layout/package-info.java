/**
 * Gives each element of a frame its inherited style and its box, with Yoga and with what Yoga lacks
 * of CSS.
 */
@NullMarked
package io.effing.canvas.internal.layout;

import org.jspecify.annotations.NullMarked;
