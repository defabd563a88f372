package io.effing.effie.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;

/** Puts a failure to parse in words, without Jackson's advice on configuring Jackson. */
public final class JsonFaults {
  private JsonFaults() {}

  /** Says where it is, and why. */
  public static String describe(JsonProcessingException failure) {
    JsonLocation at = failure.getLocation();
    String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    return "not valid JSON" + where + ": " + reason(failure);
  }

  public static String reason(JsonProcessingException failure) {
    return failure
        .getOriginalMessage()
        .replaceFirst(
            "Document nesting depth.*allowed \\((\\d+).*",
            "the nesting depth is over the limit of $1")
        .split(
            ",? from `|: enable `| \\((not recog|start marker|for \\w+ starting|of type|bound as)",
            2)[0];
  }
}
