/** The keys of the store, and what lasts how long there. */
@NullMarked
package io.effing.server.internal.storage;

import org.jspecify.annotations.NullMarked;
