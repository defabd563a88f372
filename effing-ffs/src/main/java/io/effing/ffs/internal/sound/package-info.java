/** Mixes all the sound of a video in Java, and has it encoded once, so that it has no seams. */
@NullMarked
package io.effing.ffs.internal.sound;

import org.jspecify.annotations.NullMarked;
