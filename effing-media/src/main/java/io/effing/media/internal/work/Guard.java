package io.effing.media.internal.work;

/** Something that is held while work is in progress. Closing it says that the work is over. */
public interface Guard extends AutoCloseable {
  @Override
  void close();
}
