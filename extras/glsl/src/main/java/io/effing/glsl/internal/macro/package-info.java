/** The preprocessor: macros, conditions and includes. */
@NullMarked
package io.effing.glsl.internal.macro;

import org.jspecify.annotations.NullMarked;
