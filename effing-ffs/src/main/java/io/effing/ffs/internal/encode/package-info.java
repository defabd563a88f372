/**
 * Runs FFmpeg on a piece's graph, with the settings of the encoder, and writes the H.264 frames of
 * a standstill itself. It also writes GIF, APNG and WebP, and keeps what it made in the cache.
 */
@NullMarked
package io.effing.ffs.internal.encode;

import org.jspecify.annotations.NullMarked;
