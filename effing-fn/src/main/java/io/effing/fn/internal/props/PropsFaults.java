package io.effing.fn.internal.props;

import java.util.List;

/** What is wrong with props. The public call turns it into its own exception. */
public final class PropsFaults extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] issues;

  PropsFaults(List<String> issues) {
    super(issues.get(0));
    this.issues = issues.toArray(String[]::new);
  }

  /** Returns each fault, which starts with its field. */
  public List<String> issues() {
    return List.of(issues);
  }
}
