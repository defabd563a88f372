/**
 * The manual as the command prints it: the pages of docs, and a reference of a user's functions.
 */
@NullMarked
package io.effing.cli.internal.manual;

import org.jspecify.annotations.NullMarked;
