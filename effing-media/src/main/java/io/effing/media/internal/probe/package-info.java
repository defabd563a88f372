/**
 * Tells what a fetched file is, and whether it is whole and within the limits, without decoding
 * more than its first frame.
 */
@NullMarked
package io.effing.media.internal.probe;

import org.jspecify.annotations.NullMarked;
