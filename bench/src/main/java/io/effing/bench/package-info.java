/** Benchmarks. Each gives a ratio to a peer that is measured in the same run. */
@NullMarked
package io.effing.bench;

import org.jspecify.annotations.NullMarked;
