package io.effing.fn;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Sends a response as late as possible: the status goes out with the first byte of the body, so an
 * annie that fails before its first frame can still become a 500.
 */
final class Reply {
  private final FnHandler.Responder responder;
  private final boolean head;
  private boolean started;
  private boolean clientGone;

  Reply(FnHandler.Responder responder, boolean head) {
    this.responder = responder;
    this.head = head;
  }

  boolean started() {
    return started;
  }

  boolean clientGone() {
    return clientGone;
  }

  void send(FnResponse response) throws IOException {
    try (response) {
      Body body = new Body(response);
      response.writeTo(body);
      body.flush();
    } catch (HeadersSent e) {
      // The rest of the frames would only be thrown away.
    }
  }

  private static final class HeadersSent extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final class Body extends OutputStream {
    private final FnResponse response;
    private @Nullable OutputStream out;

    Body(FnResponse response) {
      this.response = response;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      OutputStream client = open();
      if (length > 0) {
        clientGone = true; // and stays so if the client's stream throws
        client.write(bytes, offset, length);
        clientGone = false;
      }
    }

    @Override
    public void flush() throws IOException {
      OutputStream client = open();
      clientGone = true;
      client.flush();
      clientGone = false;
    }

    private OutputStream open() throws IOException {
      if (out == null) {
        started = true;
        clientGone = true;
        out = responder.start(response.status(), response.headers());
        clientGone = false;
      }
      if (head) {
        throw new HeadersSent();
      }
      return out;
    }
  }
}
