/**
 * Reads captions from SRT, WebVTT and the JSON of speech recognition, as people save them, and cuts
 * them into pages.
 */
@NullMarked
package io.effing.media.internal.captions;

import org.jspecify.annotations.NullMarked;
