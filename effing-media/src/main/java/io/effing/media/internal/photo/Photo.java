package io.effing.media.internal.photo;

import io.effing.media.internal.probe.ImageHeader;
import java.nio.file.Path;

/**
 * A PNG or a JPEG that is whole, within the limits and in sRGB. Its header tells which way up it
 * is.
 */
public record Photo(Path file, int bytes, ImageHeader header) {}
