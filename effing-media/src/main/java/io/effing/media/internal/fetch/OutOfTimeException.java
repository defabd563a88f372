package io.effing.media.internal.fetch;

import java.io.IOException;

/** The work that wanted a download has no time to wait for it. Other work may have. */
public final class OutOfTimeException extends IOException {
  private static final long serialVersionUID = 1;

  OutOfTimeException(String message, IOException cause) {
    super(message, cause);
  }
}
