/**
 * Renders on a Spark cluster: many videos with {@link io.effing.spark.SparkBatch}, or one long one
 * with {@link io.effing.spark.SparkRenderer}.
 */
@NullMarked
package io.effing.spark;

import org.jspecify.annotations.NullMarked;
