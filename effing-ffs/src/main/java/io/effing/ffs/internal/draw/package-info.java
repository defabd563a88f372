/**
 * Turns a planned piece into an FFmpeg filter graph with its inputs: backgrounds, layers and
 * transitions. It does not run the graph.
 */
@NullMarked
package io.effing.ffs.internal.draw;

import org.jspecify.annotations.NullMarked;
