/** Helps unit tests to look at pictures. */
@NullMarked
package io.effing.testing;

import org.jspecify.annotations.NullMarked;
