/** Finds functions while they are compiled. */
@NullMarked
package io.effing.processor;

import org.jspecify.annotations.NullMarked;
