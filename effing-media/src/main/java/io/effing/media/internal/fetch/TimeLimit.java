package io.effing.media.internal.fetch;

import io.effing.media.internal.work.Wording;
import java.time.Duration;

/**
 * The longest that something may take.
 *
 * @param setting what a user calls to change it, or nothing if nothing does
 */
public record TimeLimit(Duration time, String setting) {
  @Override
  public String toString() {
    return Wording.seconds(time) + (setting.isEmpty() ? "" : " (" + setting + ")");
  }
}
