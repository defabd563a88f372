package io.effing.manual;

import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Image;
import io.effing.examples.PhotoZoom;
import io.effing.fn.Bounds;
import io.effing.fn.FnContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the snippets take for granted. Each becomes the body of {@link #run} in a subclass. */
public abstract class Given {
  protected final Image photo = Image.load(Asset.bytes(landscape()));

  protected Given() throws IOException {
    try (InputStream in = PhotoZoom.class.getResourceAsStream("strokes.json")) {
      Files.write(Path.of("strokes.json"), in.readAllBytes());
    }
  }

  protected abstract void run() throws Exception;

  /** Draws the picture that stands below a snippet, into target/run. */
  protected static void picture(String name, Element element) throws IOException {
    Files.write(Path.of(name + ".jpg"), Canvas.of(1200, 630).toJpeg(element, 85));
  }

  private static byte[] landscape() {
    return new PhotoZoom()
        .run(new PhotoZoom.Props(null, 1, 0), FnContext.of(new Bounds(1200, 630)))
        .toList()
        .get(0);
  }
}
