/**
 * Where a render server keeps its jobs, sources and videos: a folder, S3, or a store of your own.
 */
@NullMarked
package io.effing.server.store;

import org.jspecify.annotations.NullMarked;
