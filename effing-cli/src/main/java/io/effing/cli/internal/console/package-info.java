/**
 * What passes between a command and its user: the files and URLs that they name, progress, and
 * failures put in a sentence.
 */
@NullMarked
package io.effing.cli.internal.console;

import org.jspecify.annotations.NullMarked;
