package io.effing.effie;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A composition cannot be rendered. It has all the reasons, and its message shows up to 20. */
public final class InvalidEffieException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 20;

  private final EffieIssue[] issues;

  InvalidEffieException(String message) {
    this(List.of(new EffieIssue("", message)));
  }

  InvalidEffieException(List<EffieIssue> issues) {
    super(describe(issues));
    this.issues = issues.toArray(EffieIssue[]::new);
  }

  /** Returns the issues, of which there is at least one. */
  public List<EffieIssue> issues() {
    return List.of(issues);
  }

  private static String describe(List<EffieIssue> issues) {
    if (issues.size() == 1) {
      return issues.get(0).toString();
    }
    String more = issues.size() > SHOWN ? "\n  and " + (issues.size() - SHOWN) + " more" : "";
    return issues.stream()
        .limit(SHOWN)
        .map(issue -> "\n  " + issue)
        .collect(joining("", "the composition has " + issues.size() + " issues:", more));
  }
}
