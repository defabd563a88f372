/**
 * Media for functions, so that they can fit themselves to their material: {@link
 * io.effing.media.Media} tells what a file is, {@link io.effing.media.Video} gives its frames,
 * {@link io.effing.media.Sound} its levels, and {@link io.effing.media.Captions} its words.
 *
 * <p>Each loads a {@code Path}, or an {@code http}, {@code https}, {@code data} or {@code file} URI
 * of any host. For a URI in props, {@code @MediaSource} lets the host decide which files may be
 * named. Times are seconds. All are immutable, safe to share between threads, and need no closing.
 * All but captions need FFmpeg: {@code $FFMPEG}, else the one on the {@code PATH}, else the one in
 * {@code org.bytedeco:ffmpeg}.
 */
@NullMarked
package io.effing.media;

import org.jspecify.annotations.NullMarked;
