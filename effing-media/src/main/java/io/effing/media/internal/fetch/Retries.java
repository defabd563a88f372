package io.effing.media.internal.fetch;

import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;

/** Tries a download again after a fault that may pass, and words the fault that ends it. */
final class Retries {
  private static final int ATTEMPTS = 3;

  private final HttpSettings settings;
  private final Deadline own;
  private final Deadline outer;

  Retries(HttpSettings settings, Deadline own, Deadline outer) {
    this.settings = settings;
    this.own = own;
    this.outer = outer;
  }

  <T> T run(Task<T> download) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        return download.run();
      } catch (MediaException e) {
        throw e;
      } catch (IOException e) {
        String fault = explain(e, settings) + (attempt > 1 ? " (tried " + attempt + " times)" : "");
        if (attempt == ATTEMPTS || !mayPass(e)) {
          throw new MediaException(fault, e);
        }
        Duration asked = e instanceof StatusException status ? status.retryAfter() : Duration.ZERO;
        Duration pause =
            Collections.max(List.of(asked, Duration.ofMillis(250L * attempt * attempt)));
        String late =
            pause.equals(asked)
                ? fault
                    + ", and asked for a wait of "
                    + Wording.seconds(asked)
                    + ", which is past the deadline"
                : fault;
        if (!own.leavesTimeFor(pause)) {
          throw new MediaException(late, e);
        }
        if (!outer.leavesTimeFor(pause)) {
          throw new OutOfTimeException(late, e);
        }
        Waits.sleep(pause);
      }
    }
  }

  private static boolean mayPass(IOException e) {
    return e instanceof StatusException status
        ? status.mayPass()
        : !(e instanceof InterruptedIOException
            || e instanceof GuardedSockets.Refusal
            || isUnknownHost(e)
            || e instanceof FileSystemException
            || e instanceof SSLHandshakeException
            || e instanceof SSLPeerUnverifiedException);
  }

  static String explain(IOException e, HttpSettings settings) {
    String reason = Wording.reason(e);
    if (e instanceof InterruptedIOException) {
      return "the server was silent for " + settings.idle();
    }
    if (e instanceof GuardedSockets.Refusal) {
      return reason + " (" + settings.addressSetting() + ")";
    }
    if (isUnknownHost(e)) {
      return "its host was not found";
    }
    if (e instanceof ConnectException) {
      return "the server cannot be reached";
    }
    // Newer JDKs put the name of the alert before it.
    if (reason.matches("(?s)(\\(\\w+\\) )?PKIX.*")) {
      return "its server's certificate is not trusted: "
          + reason.substring(reason.lastIndexOf(": ") + 2);
    }
    return e instanceof EOFException || reason.contains("unexpected end of stream")
        ? "the transfer broke off"
        : reason;
  }

  /** The JDK's client says so two causes down. */
  private static boolean isUnknownHost(IOException e) {
    return Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
        .limit(5)
        .anyMatch(
            cause ->
                cause instanceof UnknownHostException
                    || cause instanceof UnresolvedAddressException);
  }
}
