package io.effing.ffs.internal.render;

import java.util.List;

/** What a finished render has to tell. */
public record RenderReport(long frameCount, long framesReused, List<String> warnings) {}
