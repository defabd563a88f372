/**
 * Turns fetched files into pictures and samples: stills and annies as inputs for FFmpeg, the
 * filters that bring any picture to one colour space, and sound as PCM.
 */
@NullMarked
package io.effing.media.internal.decode;

import org.jspecify.annotations.NullMarked;
