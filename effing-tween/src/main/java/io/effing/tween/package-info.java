/**
 * Easings, keyframes, and frames that are computed in parallel and delivered in order. Start at
 * {@link io.effing.tween.Tween}.
 */
@NullMarked
package io.effing.tween;

import org.jspecify.annotations.NullMarked;
