/**
 * Tools for the text of shaders. Start at {@link io.effing.glsl.Glsl} or {@link
 * io.effing.glsl.Wgsl}.
 */
@NullMarked
package io.effing.glsl;

import org.jspecify.annotations.NullMarked;
