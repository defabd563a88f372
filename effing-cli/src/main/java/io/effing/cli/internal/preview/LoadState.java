package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.fn.FnRequestException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The functions as they are now, and whether their next load is under way or has failed. */
final class LoadState {
  private static final long LONGEST_WAIT_MILLIS = 20_000;

  private @Nullable PreviewFunctions functions;
  private boolean isBuilding = true;
  private String error = "";
  private String change = UUID.randomUUID().toString();

  /** The ones before are let go. */
  synchronized void show(@Nullable PreviewFunctions loaded) {
    if (functions != null) {
      functions.release();
    }
    functions = loaded;
    set(false, "");
  }

  synchronized void showBuilding() {
    set(true, error);
  }

  synchronized void showError(String message) {
    set(false, message);
  }

  synchronized String error() {
    return error;
  }

  /** The caller releases them. */
  synchronized PreviewFunctions hold() {
    if (functions == null) {
      throw new FnRequestException(
          409, error.isEmpty() ? "The functions are not loaded yet" : error);
    }
    return functions.hold();
  }

  /** Waits a while for a change other than the one that the page has seen. */
  synchronized ObjectNode toJson(String seen) throws InterruptedException {
    long end = System.currentTimeMillis() + LONGEST_WAIT_MILLIS;
    for (long left = LONGEST_WAIT_MILLIS;
        left > 0 && change.equals(seen);
        left = end - System.currentTimeMillis()) {
      wait(left);
    }
    ObjectNode state =
        Exchanges.JSON
            .createObjectNode()
            .put("change", change)
            .put("building", isBuilding)
            .put("error", error);
    return functions == null
        ? state
        : state.put("version", functions.version).set("functions", functions.description);
  }

  private void set(boolean building, String message) {
    isBuilding = building;
    error = message;
    change = UUID.randomUUID().toString();
    notifyAll();
  }
}
