/** Makes shaders shorter. It works on tokens, so that it can take any use of directives. */
@NullMarked
package io.effing.glsl.internal.minify;

import org.jspecify.annotations.NullMarked;
