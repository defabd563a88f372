/** The routes, in no web framework. */
@NullMarked
package io.effing.server.internal.http;

import org.jspecify.annotations.NullMarked;
