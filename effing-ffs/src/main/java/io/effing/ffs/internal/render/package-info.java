/**
 * Runs one render from start to end. It alone knows all the steps, and hands each what it needs: a
 * folder, FFmpeg, the sources, the cache. The public classes only translate to and from it.
 */
@NullMarked
package io.effing.ffs.internal.render;

import org.jspecify.annotations.NullMarked;
