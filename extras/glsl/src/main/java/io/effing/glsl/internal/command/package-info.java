/** {@code effing glsl}, which stands above the public package. */
@NullMarked
package io.effing.glsl.internal.command;

import org.jspecify.annotations.NullMarked;
