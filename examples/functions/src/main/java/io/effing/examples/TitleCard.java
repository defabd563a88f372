package io.effing.examples;

import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.ImageFn;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A headline over a photo. */
public final class TitleCard implements ImageFn<TitleCard.Props> {
  /** Without a photo, a landscape is drawn. */
  public record Props(@Default("Effing for Java") String text, @Nullable String imageUrl) {}

  @Override
  public String id() {
    return "title-card";
  }

  @Override
  public Props previewProps() {
    return new Props("Videos from plain Java", null);
  }

  @Override
  public byte[] run(Props props, FnContext context) throws IOException {
    Bounds bounds = context.bounds();
    BufferedImage card =
        props.imageUrl() == null
            ? Landscape.draw(0, bounds.width(), bounds.height())
            : Photos.load(props.imageUrl(), bounds.width(), bounds.height());
    Graphics2D g = Drawing.on(card);
    g.setColor(new Color(0, 0, 0, 50));
    g.fillRect(0, 0, bounds.width(), bounds.height());
    new Caption(props.text(), Math.min(bounds.width(), bounds.height()) / 8f, bounds).drawPlain(g);
    g.dispose();
    return Drawing.toPng(card);
  }
}
