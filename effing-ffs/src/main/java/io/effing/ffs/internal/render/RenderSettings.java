package io.effing.ffs.internal.render;

import io.effing.ffs.internal.plan.Excerpt;
import io.effing.media.internal.cache.SharedFiles;
import io.effing.media.internal.work.CancelSignal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The choices for one render, but for those of its encoder.
 *
 * @param loudness in LUFS, if it is to be set
 * @param cores the most threads that its encoders may run, if there is a limit
 */
public record RenderSettings(
    double scale,
    Excerpt excerpt,
    @Nullable Double loudness,
    boolean separateTransitions,
    @Nullable Integer cores,
    @Nullable Duration deadline,
    CancelSignal cancellation,
    @Nullable SharedFiles shared,
    ProgressMeter.Listener progress) {}
