/**
 * Strings encoded pieces and the sound together into one file or stream, without encoding them
 * again.
 */
@NullMarked
package io.effing.ffs.internal.join;

import org.jspecify.annotations.NullMarked;
