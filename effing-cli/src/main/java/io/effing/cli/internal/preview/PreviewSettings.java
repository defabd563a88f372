package io.effing.cli.internal.preview;

import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.serde.Serde;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What stays the same through all loads of the functions.
 *
 * @param options for the video that is downloaded
 * @param notes hears what the terminal should show
 */
public record PreviewSettings(
    Serde serde,
    Supplier<Renderer.Builder> renderer,
    RenderOptions options,
    Consumer<String> notes) {}
