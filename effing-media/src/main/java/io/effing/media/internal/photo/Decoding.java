package io.effing.media.internal.photo;

import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.Size;
import java.util.Optional;

/**
 * A graph that gives one upright picture in RGBA, in the colours of its file.
 *
 * @param profile that of those colours, unless they are sRGB's
 * @param isLossy whether it has been through something like JPEG, and so can do with that again
 */
record Decoding(
    FilterGraph graph,
    FilterGraph.Pad picture,
    Size size,
    boolean isOpaque,
    boolean isLossy,
    Optional<ColorProfile> profile) {}
