package io.effing.cli.internal.preview;

import com.sun.net.httpserver.HttpExchange;
import io.effing.cli.internal.serve.Exchanges;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A body whose headers are sent with its first byte, so that a failure before that can still be
 * told.
 */
final class ResponseBody extends OutputStream {
  private final HttpExchange exchange;
  private final String type;
  private @Nullable OutputStream out;

  ResponseBody(HttpExchange exchange, String type) {
    this.exchange = exchange;
    this.type = type;
  }

  @Override
  public void write(int b) throws IOException {
    started().write(b);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    started().write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    if (out != null) {
      out.flush();
    }
  }

  /** Not for after a failure, which must not look like a whole response. */
  void finish() throws IOException {
    started();
    exchange.close();
  }

  private OutputStream started() throws IOException {
    if (out == null) {
      out =
          Exchanges.start(exchange, 200, type, 0)
              ? exchange.getResponseBody()
              : OutputStream.nullOutputStream();
    }
    return out;
  }
}
