package io.effing.fn;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Map;
import java.util.TreeMap;

/** Speaks HTTP to functions at {@link #MOUNT} on a port of loopback, and keeps what it sees. */
record Wire(int port) {
  static final String MOUNT = "/app/fn";

  /** What came over the wire. It is complete if the body ended as its headers promised. */
  record Answer(
      int status, Map<String, String> headers, ByteArrayOutputStream body, boolean complete) {}

  /** Sends the path as it is, which no HTTP client does for a malformed one. */
  Socket connect(String method, String path) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket
        .getOutputStream()
        .write(
            (method
                    + " "
                    + MOUNT
                    + path
                    + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                .getBytes(US_ASCII));
    return socket;
  }

  Answer request(String method, String path) throws IOException {
    try (Socket socket = connect(method, path)) {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      int status = Integer.parseInt(line(in).substring(9, 12));
      Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (String line = line(in); !line.isEmpty(); line = line(in)) {
        headers.put(
            line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 1).trim());
      }
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      if (method.equals("HEAD") || !headers.containsKey("Transfer-Encoding")) {
        in.transferTo(body);
        return new Answer(
            status,
            headers,
            body,
            method.equals("HEAD")
                || String.valueOf(body.size()).equals(headers.get("Content-Length")));
      }
      String size = line(in);
      for (; !size.isEmpty() && !size.equals("0"); size = line(in)) {
        body.write(in.readNBytes(Integer.parseInt(size, 16)));
        line(in);
      }
      return new Answer(status, headers, body, size.equals("0"));
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c; (c = in.read()) >= 0 && c != '\n'; ) {
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
