package io.effing.media.internal.fetch;

import io.effing.media.internal.work.WorkFile;

/**
 * A source that has been fetched.
 *
 * @param identity what stands for it in the keys of all that is made from it
 */
public record LocalSource(SourceRef origin, WorkFile content, String identity) {}
