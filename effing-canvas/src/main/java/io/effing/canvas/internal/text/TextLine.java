package io.effing.canvas.internal.text;

import static java.util.stream.Collectors.joining;

import java.text.Bidi;
import java.util.List;

/**
 * One line of a {@link TextBlock}, with lengths at the size at which the block is drawn.
 *
 * @param clusters in reading order
 * @param wraps whether its paragraph goes on in the next line
 */
public record TextLine(
    List<GlyphCluster> clusters,
    boolean isRightToLeft,
    boolean wraps,
    float width,
    float baseline,
    float bottom) {

  public List<GlyphCluster> leftToRight() {
    GlyphCluster[] ordered = clusters.toArray(GlyphCluster[]::new);
    byte[] levels = new byte[ordered.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = ordered[i].level;
    }
    if (levels.length > 0) {
      Bidi.reorderVisually(levels, 0, ordered, 0, levels.length);
    }
    return List.of(ordered);
  }

  @Override
  public String toString() {
    return clusters.stream().map(cluster -> cluster.text).collect(joining()).replace("\u00ad", "");
  }
}
