package io.effing.fn;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Collects what the handler logs, instead of printing it. */
final class Log implements BeforeEachCallback, AfterEachCallback {
  final List<LogRecord> records = new CopyOnWriteArrayList<>();
  private final Logger logger = Logger.getLogger(FnHandler.class.getName());

  @Override
  public void beforeEach(ExtensionContext context) {
    logger.setFilter(record -> !records.add(record));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    logger.setFilter(null);
  }
}
