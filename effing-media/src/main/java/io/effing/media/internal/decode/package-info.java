/** Turns fetched files and live frames into inputs for FFmpeg: stills, annies and videos. */
@NullMarked
package io.effing.media.internal.decode;

import org.jspecify.annotations.NullMarked;
