package io.effing.canvas;

import java.util.List;

/**
 * The shaped text between two hard line breaks, in reading order.
 *
 * @param lettering the style that gives an empty paragraph its height
 */
record Paragraph(List<Cell> cells, boolean isRightToLeft, Lettering lettering) {}
