/**
 * A user's own functions: the project that they start from, its variables, compiling it, and
 * loading its classes beside the command's.
 */
@NullMarked
package io.effing.cli.internal.project;

import org.jspecify.annotations.NullMarked;
