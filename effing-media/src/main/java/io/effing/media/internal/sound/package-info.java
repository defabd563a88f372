/** Decodes sound to samples, each in its place in time. */
@NullMarked
package io.effing.media.internal.sound;

import org.jspecify.annotations.NullMarked;
