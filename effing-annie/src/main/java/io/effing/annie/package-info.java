/**
 * Annies, which are TAR archives of animation frames, and a fast PNG encoder for making the frames.
 * Start at {@link io.effing.annie.Annie} and {@link io.effing.annie.Pixels}.
 */
@NullMarked
package io.effing.annie;

import org.jspecify.annotations.NullMarked;
