/** The {@code effing} command. Its flags are its interface; only {@code Main} is public. */
@NullMarked
package io.effing.cli;

import org.jspecify.annotations.NullMarked;
