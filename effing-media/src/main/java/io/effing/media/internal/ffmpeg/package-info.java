/**
 * The one way to run FFmpeg: finding it, a limit on its processes, and its arguments and filter
 * graphs, which are built from typed parts. It is looked for only when something is about to run.
 */
@NullMarked
package io.effing.media.internal.ffmpeg;

import org.jspecify.annotations.NullMarked;
