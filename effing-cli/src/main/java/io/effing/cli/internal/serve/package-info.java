/**
 * The production server of functions, on the JDK's HTTP server: its secrets, the bounds on its
 * work, and its graceful stop.
 */
@NullMarked
package io.effing.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
