/** Renders compositions to video with FFmpeg. Start at {@link io.effing.ffs.Renderer}. */
@NullMarked
package io.effing.ffs;

import org.jspecify.annotations.NullMarked;
