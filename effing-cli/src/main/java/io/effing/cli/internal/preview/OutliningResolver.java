package io.effing.cli.internal.preview;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import io.effing.ffs.SourceResolver;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.LayoutOutlines;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Runs functions with the boxes of their layouts outlined, also in frames that are drawn later. */
record OutliningResolver(SourceResolver plain) implements SourceResolver {
  @Override
  public boolean resolve(String url, OutputStream out) throws Exception {
    Guard outlining = LayoutOutlines.ask(true);
    try (outlining) {
      return plain.resolve(url, new Output(out));
    }
  }

  private static final class Output extends FilterOutputStream implements Frames.Receiver {
    Output(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void receive(Frames frames) throws IOException {
      Annie.write(new Outlined(frames), out);
    }
  }

  private record Outlined(Frames frames) implements Frames {
    @Override
    public int width() {
      return frames.width();
    }

    @Override
    public int height() {
      return frames.height();
    }

    @Override
    public int count() {
      return frames.count();
    }

    @Override
    public Frame frame(int index) {
      Guard outlining = LayoutOutlines.ask(true);
      try (outlining) {
        return frames.frame(index);
      }
    }

    @Override
    public String toString() {
      return frames.toString();
    }
  }
}
