package io.effing.canvas.internal.text;

import java.util.List;

/**
 * The shaped text between two hard line breaks, in reading order.
 *
 * @param spanStyle the style that gives an empty paragraph its height
 */
record Paragraph(List<GlyphCluster> clusters, boolean isRightToLeft, SpanStyle spanStyle) {}
