/**
 * Runs jobs within the bounds, keeps their statuses, and takes over the durable ones of instances
 * that have gone.
 */
@NullMarked
package io.effing.server.internal.job;

import org.jspecify.annotations.NullMarked;
