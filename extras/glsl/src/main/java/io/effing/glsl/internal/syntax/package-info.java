/** From tokens to a tree, and from a tree to text. */
@NullMarked
package io.effing.glsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
