/**
 * The server behind the preview's pages, which are resources of this jar. Its routes are internal,
 * and it answers only its own pages.
 */
@NullMarked
package io.effing.cli.internal.preview;

import org.jspecify.annotations.NullMarked;
