package io.effing.glsl.tree;

import org.jspecify.annotations.Nullable;

/** The brackets of an array, which may be empty. */
public record ArraySize(@Nullable Expression length) implements Node {}
