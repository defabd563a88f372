package io.effing.cli.internal.preview;

import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.serde.Serde;
import java.util.function.Supplier;

/**
 * What stays the same through all loads of the functions.
 *
 * @param options for the video that is downloaded
 */
public record PreviewSettings(
    Serde serde, Supplier<Renderer.Builder> renderer, RenderOptions options) {}
