package io.effing.canvas.internal.svg;

import io.github.humbleui.skija.Picture;

/** Drawing that is kept to be played later, once it is known how far it reaches. */
record Recording(Picture picture, Extent extent) {}
