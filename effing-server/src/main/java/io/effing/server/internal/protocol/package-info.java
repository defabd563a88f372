/**
 * What goes over the wire and into the store: errors, orders, statuses, events and signatures. It
 * does no work.
 */
@NullMarked
package io.effing.server.internal.protocol;

import org.jspecify.annotations.NullMarked;
