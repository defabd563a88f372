/**
 * Four everyday videos, and the functions that draw their parts. Given no files, they make
 * stand-ins for them.
 */
@NullMarked
package io.effing.examples.recipes;

import org.jspecify.annotations.NullMarked;
