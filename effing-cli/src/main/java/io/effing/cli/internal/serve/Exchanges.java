package io.effing.cli.internal.serve;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which the command's servers answer. */
public final class Exchanges {
  public static final ObjectMapper JSON = new ObjectMapper();

  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,18})-(\\d{0,18})");

  private Exchanges() {}

  public static HttpServer listen(String host, int port) throws IOException {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException("the port must be from 0 to 65535, got " + port);
    }
    // The JDK's server reads these once, when the first is made.
    Map.of("nodelay", "true", "maxReqTime", "30", "maxIdleConnections", "2048")
        .forEach(
            (name, value) ->
                System.getProperties().putIfAbsent("sun.net.httpserver." + name, value));
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new IOException("cannot listen on " + host + ": there is no such host");
    }
    try {
      return HttpServer.create(address, 2048);
    } catch (BindException e) {
      throw new IOException("cannot listen on " + host + ":" + port + ": " + e.getMessage(), e);
    }
  }

  /** Listens on the first port from this one on that is free. */
  public static HttpServer listenFrom(String host, int first) throws IOException {
    for (int port = first; ; port++) {
      try {
        return listen(host, port);
      } catch (IOException e) {
        if (!(e.getCause() instanceof BindException) || port == first + 100) {
          return listen(host, first); // which fails with the port that is known
        }
      }
    }
  }

  /** Returns threads for a server, which are made as they are needed and end when they are not. */
  public static ExecutorService threads(int most) {
    return new ThreadPoolExecutor(
        0, most, 10, TimeUnit.SECONDS, new SynchronousQueue<>(), Exchanges::waitForThread);
  }

  /** Holds back the thread that accepts connections. Refusing would hang up with no answer. */
  private static void waitForThread(Runnable task, ThreadPoolExecutor pool) {
    try {
      while (!pool.isShutdown()) {
        if (pool.getQueue().offer(task, 1, TimeUnit.SECONDS)) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new RejectedExecutionException("the server has stopped");
  }

  public static void error(HttpExchange exchange, int status, String message) throws IOException {
    json(exchange, status, Map.of("error", message));
  }

  public static void json(HttpExchange exchange, int status, Object value) throws IOException {
    bytes(exchange, status, "application/json", JSON.writeValueAsBytes(value));
  }

  public static void bytes(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    try (exchange) {
      if (start(exchange, status, type, body.length)) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  /** Browsers cannot seek in a video without ranges. */
  public static void file(HttpExchange exchange, String type, Path file) throws IOException {
    try (exchange;
        FileChannel in = FileChannel.open(file)) {
      Matcher range = RANGE.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
      boolean isPart = range.matches() && Long.parseLong(range.group(1)) < in.size();
      long from = isPart ? Long.parseLong(range.group(1)) : 0;
      long last =
          isPart && !range.group(2).isEmpty()
              ? Math.max(from, Long.parseLong(range.group(2)))
              : Long.MAX_VALUE;
      long end = Math.min(in.size() - 1, last) + 1;
      Headers headers = exchange.getResponseHeaders();
      headers.set("Accept-Ranges", "bytes");
      if (isPart) {
        headers.set("Content-Range", "bytes " + from + "-" + (end - 1) + "/" + in.size());
      }
      if (start(exchange, isPart ? 206 : 200, type, end - from)) {
        for (long at = from; at < end; ) {
          at += in.transferTo(at, end - at, Channels.newChannel(exchange.getResponseBody()));
        }
      }
    }
  }

  /** Sends the headers, and tells whether a body is wanted. A length of 0 means it is not known. */
  public static boolean start(HttpExchange exchange, int status, String type, long length)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().putIfAbsent("Cache-control", List.of("no-store"));
    boolean isHead = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, isHead ? -1 : length);
    return !isHead;
  }
}
