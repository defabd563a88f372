package io.effing.effie;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something wrong or doubtful in a composition. */
public final class EffieIssue implements Serializable {
  private static final long serialVersionUID = 1;

  private final String pointer;
  private final String message;

  EffieIssue(String pointer, String message) {
    this.pointer = pointer;
    this.message = message;
  }

  /** Returns a JSON pointer to the value, such as {@code /segments/1/duration}; empty for all. */
  public String pointer() {
    return pointer;
  }

  /** Returns what is wrong with the value, and what is allowed there. */
  public String message() {
    return message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EffieIssue issue
        && issue.pointer.equals(pointer)
        && issue.message.equals(message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(pointer, message);
  }

  /** Returns the pointer and the message. */
  @Override
  public String toString() {
    return pointer.isEmpty() ? message : pointer + ": " + message;
  }
}
