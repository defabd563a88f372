/** The syntax tree of GLSL: immutable records, which are equal when they say the same. */
@NullMarked
package io.effing.glsl.tree;

import org.jspecify.annotations.NullMarked;
