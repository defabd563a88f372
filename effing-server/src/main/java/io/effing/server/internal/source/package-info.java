/** Gets what a composition needs from the web into the store, and from there to the renderer. */
@NullMarked
package io.effing.server.internal.source;

import org.jspecify.annotations.NullMarked;
