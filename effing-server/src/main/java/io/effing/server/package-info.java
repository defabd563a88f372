/**
 * A render service that speaks the protocol of TypeScript Effing's ffs server. Start with {@link
 * io.effing.server.FfsServer}.
 */
@NullMarked
package io.effing.server;

import org.jspecify.annotations.NullMarked;
