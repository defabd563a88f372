/**
 * A client of ffs servers, ours and TypeScript's. Start with {@link
 * io.effing.server.client.FfsClient}.
 */
@NullMarked
package io.effing.server.client;

import org.jspecify.annotations.NullMarked;
