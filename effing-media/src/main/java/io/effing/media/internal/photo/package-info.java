/** Makes of any still picture a PNG or a JPEG in sRGB, for the renderer and the canvas alike. */
@NullMarked
package io.effing.media.internal.photo;

import org.jspecify.annotations.NullMarked;
