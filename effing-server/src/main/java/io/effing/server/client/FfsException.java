package io.effing.server.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** A server has refused a request, or a job has failed. */
public final class FfsException extends IOException {
  private static final long serialVersionUID = 1;

  private final String code;

  FfsException(String code, String message) {
    super(message);
    this.code = code;
  }

  /** Reads an error's body or its event. */
  static FfsException of(JsonNode error) {
    StringBuilder message =
        new StringBuilder(error.path("error").asText(error.path("message").asText()));
    for (JsonNode issue : error.path("issues")) {
      String text = issue.path("path").asText() + " " + issue.path("message").asText();
      message.append(message.indexOf(text.strip()) < 0 ? "; " + text : "");
    }
    return new FfsException(error.path("code").asText("INTERNAL_ERROR"), message.toString());
  }

  /**
   * Returns the server's code, such as {@code INVALID_EFFIE}, {@code FETCH_FAILED} or {@code BUSY}.
   */
  public String code() {
    return code;
  }
}
