package io.effing.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/**
 * One row, as far as it could be read.
 *
 * @param name what its name column holds, which is empty if there is none
 * @param headers for a pointer into the props, the column that it came from
 */
record Row(
    long line, String name, ObjectNode props, Map<String, String> headers, List<String> errors) {
  static Row unreadable(long line, String error) {
    return new Row(line, "", Json.MAPPER.createObjectNode(), Map.of(), List.of(error));
  }

  /** Rewords {@code /slides/0/text: is required} with the field as a header would have it. */
  String locate(String issue) {
    int end = issue.indexOf(": ");
    if (!issue.startsWith("/") || end < 0) {
      return issue;
    }
    String pointer = issue.substring(0, end);
    return headers.getOrDefault(pointer, pointer.substring(1).replace('/', '.'))
        + issue.substring(end);
  }
}
