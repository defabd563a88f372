package io.effing.canvas.internal.natives;

import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.impl.Managed;
import java.util.ArrayDeque;
import java.util.Deque;

/** Frees Skia's objects when a piece of work ends, rather than when garbage is next collected. */
public final class NativeScope implements AutoCloseable {
  private final Deque<Managed> objects = new ArrayDeque<>();

  public <T extends Managed> T keep(T object) {
    objects.push(object);
    return object;
  }

  public Paint paint() {
    return keep(new Paint()).setAntiAlias(true);
  }

  @Override
  public void close() {
    objects.forEach(Managed::close);
    objects.clear();
  }
}
