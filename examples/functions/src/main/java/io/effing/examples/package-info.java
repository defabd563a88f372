/** Example functions. Start at {@link io.effing.examples.Slideshow}. */
@NullMarked
package io.effing.examples;

import org.jspecify.annotations.NullMarked;
