/** Makes a file for every row of a table. Start at {@link io.effing.batch.Batch}. */
@NullMarked
package io.effing.batch;

import org.jspecify.annotations.NullMarked;
