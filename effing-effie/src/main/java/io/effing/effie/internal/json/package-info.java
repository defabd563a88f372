/** JSON as text: reading it, writing it, and saying what is wrong with it. */
@NullMarked
package io.effing.effie.internal.json;

import org.jspecify.annotations.NullMarked;
