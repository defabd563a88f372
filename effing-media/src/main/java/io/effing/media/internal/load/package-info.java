/**
 * Opens files and URLs for the public classes, which belong to no render and are never closed: what
 * they start ends by itself, and what they keep goes with them.
 */
@NullMarked
package io.effing.media.internal.load;

import org.jspecify.annotations.NullMarked;
