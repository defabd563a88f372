/** From bytes to tokens, and from a token back to its place in a file. */
@NullMarked
package io.effing.glsl.internal.lex;

import org.jspecify.annotations.NullMarked;
