package io.effing.fn;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Props do not fit their function's schema. */
public final class InvalidPropsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 20;

  private final String[] issues;

  InvalidPropsException(List<String> issues, @Nullable Throwable cause) {
    super(
        issues.stream()
            .limit(SHOWN)
            .collect(
                joining(
                    "; ",
                    "Invalid props: ",
                    issues.size() > SHOWN ? "; and " + (issues.size() - SHOWN) + " more" : "")),
        cause);
    this.issues = issues.toArray(String[]::new);
  }

  /** Returns every fault, each starting with its field: {@code /slides/0/text: is required}. */
  public List<String> issues() {
    return List.of(issues);
  }
}
