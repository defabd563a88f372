package io.effing.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ServerSocketFactory;

/** A server on loopback that takes any request line, which the JDK's own does not. */
final class RawServer implements AutoCloseable {
  final List<Request> requests = new CopyOnWriteArrayList<>();
  private final ServerSocket socket;
  private volatile Function<Request, byte[]> pages = request -> reply(404, new byte[0]);

  /** The names of headers are in lower case. The first request has the number 1. */
  record Request(int number, String target, Map<String, String> headers, Instant at) {}

  RawServer() throws IOException {
    this(ServerSocketFactory.getDefault());
  }

  RawServer(ServerSocketFactory sockets) throws IOException {
    socket = sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
    Thread thread = new Thread(this::serve);
    thread.setDaemon(true);
    thread.start();
  }

  static byte[] reply(int status, byte[] body, String... headers) {
    String head =
        Stream.concat(
                Stream.of(
                    "HTTP/1.1 " + status + " X",
                    "Connection: close",
                    "Content-Length: " + body.length),
                Stream.of(headers))
            .collect(joining("\r\n", "", "\r\n\r\n"));
    byte[] bytes = head.getBytes(UTF_8);
    return ByteBuffer.allocate(bytes.length + body.length).put(bytes).put(body).array();
  }

  static byte[] redirect(int status, String location) {
    return reply(status, new byte[0], "Location: " + location);
  }

  /** Returns its URL, with no path. */
  String answer(Function<Request, byte[]> pages) {
    this.pages = pages;
    requests.clear();
    return "http://127.0.0.1:" + socket.getLocalPort();
  }

  List<String> targets() {
    return requests.stream().map(Request::target).toList();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void serve() {
    while (!socket.isClosed()) {
      try (Socket client = socket.accept()) {
        BufferedReader in =
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        String target = String.valueOf(in.readLine()).replaceAll("^GET | HTTP/1.1$", "");
        Map<String, String> headers = new HashMap<>();
        for (String line; (line = in.readLine()) != null && !line.isEmpty(); ) {
          String[] parts = line.split(": ", 2);
          headers.put(parts[0].toLowerCase(Locale.ROOT), parts[1]);
        }
        Request request = new Request(requests.size() + 1, target, headers, Instant.now());
        requests.add(request);
        client.getOutputStream().write(pages.apply(request));
      } catch (IOException e) {
        // The client has hung up, or the test is over.
      }
    }
  }
}
