package io.effing.server.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.server.internal.job.Jobs;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.storage.Keys;
import io.effing.server.store.Store;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sends a video: once, as it is made, or from the store as often as it is asked for. */
final class VideoRoute {
  private static final Pattern RANGE =
      Pattern.compile("bytes=(?:(\\d{1,18})-(\\d{0,18})|-(\\d{1,18}))");

  private final Jobs jobs;

  VideoRoute(Jobs jobs) {
    this.jobs = jobs;
  }

  void answer(String id, Exchange exchange) throws IOException {
    Optional<Store.Entry> stored = jobs.storage.find(Keys.VIDEOS.key(id));
    if (stored.isPresent()) {
      String type = jobs.status(id).path("contentType").asText();
      if (type.isEmpty()) { // its job has not quite ended
        throw Fault.notFound();
      }
      sendStored(stored.get(), type, exchange);
    } else if (!exchange.isHead()) {
      jobs.startVideo(id).sendTo(type -> exchange.start(200, type, -1));
    } else if (jobs.has(Keys.VIDEO_JOBS, id)) {
      ObjectNode job = jobs.storage.read(Keys.VIDEO_JOBS.key(id)).orElseThrow(Fault::notFound);
      exchange
          .start(200, jobs.reader.ofStored(id, job.without("effie")).output.contentType(), -1)
          .flush();
    } else {
      throw Fault.notFound();
    }
  }

  /** A request for several ranges, or for one that makes no sense, gets the whole. */
  private void sendStored(Store.Entry video, String type, Exchange exchange) throws IOException {
    Matcher range = RANGE.matcher(exchange.headers.apply("Range").orElse(""));
    boolean isPart =
        range.matches()
            && (range.group(1) == null
                || range.group(2).isEmpty()
                || Long.parseLong(range.group(1)) <= Long.parseLong(range.group(2)));
    long from =
        !isPart
            ? 0
            : range.group(1) != null
                ? Long.parseLong(range.group(1))
                : Math.max(0, video.bytes() - Long.parseLong(range.group(3)));
    long end =
        isPart && range.group(1) != null && !range.group(2).isEmpty()
            ? Math.min(video.bytes(), Long.parseLong(range.group(2)) + 1)
            : video.bytes();
    if (from >= end) {
      exchange.responseHeaders.put("Content-Range", "bytes */" + video.bytes());
      throw new Fault(416, "BAD_RANGE", "the video has " + video.bytes() + " bytes");
    }
    try (InputStream in = jobs.storage.store.open(video.key(), from)) {
      exchange.responseHeaders.put("Accept-Ranges", "bytes");
      if (isPart) {
        exchange.responseHeaders.put(
            "Content-Range", "bytes " + from + "-" + (end - 1) + "/" + video.bytes());
      }
      OutputStream out = exchange.start(isPart ? 206 : 200, type, end - from);
      for (long left = exchange.isHead() ? 0 : end - from; left > 0; ) {
        byte[] block = in.readNBytes((int) Math.min(left, 1 << 16));
        if (block.length == 0) {
          throw new EOFException("the stored video ends early");
        }
        out.write(block);
        left -= block.length;
      }
      out.flush();
    } catch (NoSuchFileException e) {
      throw Fault.notFound();
    }
  }
}
