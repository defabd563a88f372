/**
 * Decides what to make, and makes nothing: where the timeline is cut, and for each piece which
 * picture shows where in every frame. It runs no process and touches no file, and a piece is plain
 * data whose text is its key in the cache.
 */
@NullMarked
package io.effing.ffs.internal.plan;

import org.jspecify.annotations.NullMarked;
