/**
 * What is kept so that it need not be fetched or made again: a folder that processes share, HTTP's
 * rules for what may come from it, and the files that a group of renders has in common.
 */
@NullMarked
package io.effing.media.internal.cache;

import org.jspecify.annotations.NullMarked;
