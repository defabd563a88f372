package io.effing.fn.internal.props;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.effing.fn.MediaSource;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@link MediaSource}s in props, and turns what people write there into URIs. */
public final class MediaProps {
  /** The format by which a schema marks them. */
  public static final String FORMAT = "url-or-path";

  private static final Pattern WEB = Pattern.compile("(?i)(https?|data):");
  private static final Pattern NOT_IN_A_URI =
      Pattern.compile(
          "%(?!\\p{XDigit}{2})|#(?=.*#)|(?<!//)\\[|](?![:/])|[\\p{Z}\\p{Cc}\"<>\\\\^`{|}]",
          Pattern.DOTALL);

  private MediaProps() {}

  /**
   * Replaces each by what a function makes of it.
   *
   * @return the fault of each for which that threw an IllegalArgumentException
   */
  public static List<String> replaceAll(
      JsonNode schema, ObjectNode props, UnaryOperator<String> change) {
    List<String> issues = new ArrayList<>();
    walk(
        schema,
        schema,
        props,
        "",
        (pointer, text) -> {
          try {
            return change.apply(text);
          } catch (IllegalArgumentException e) {
            issues.add(pointer + ": " + e.getMessage());
            return text;
          }
        });
    return issues;
  }

  /** Returns a URL with what a URI cannot hold escaped, and a path as an absolute file URI. */
  public static String toUri(String given) {
    String text = given.strip();
    Matcher web = WEB.matcher(text);
    if (web.lookingAt()) {
      return uri(web.group().toLowerCase(Locale.ROOT) + text.substring(web.end())).toString();
    }
    if (text.regionMatches(true, 0, "file:", 0, 5)) {
      // As a relative reference, all of it is the path.
      String rest = text.substring(5).replaceFirst("^//(localhost)?(?=/)", "");
      String path =
          uri("./" + rest.replace("#", "%23").replace("?", "%3F").replace("]", "%5D"))
              .getPath()
              .substring(2);
      return fileUri(File.separatorChar == '\\' ? path.replaceFirst("^/(?=[A-Za-z]:/)", "") : path);
    }
    if (text.isEmpty() || text.matches("(?s)[A-Za-z][\\w+.-]+://.*")) {
      throw new IllegalArgumentException("must be a path, or an http, https or data URL");
    }
    return fileUri(text);
  }

  private static String fileUri(String path) {
    if (path.matches(
        "(?s)[/\\\\]{2}.*")) { // Windows would connect to it just to tell whether it is allowed
      throw new IllegalArgumentException("must be a file of this machine, but names a host");
    }
    return Path.of(path).toAbsolutePath().toUri().toString();
  }

  /** One that is valid stays as it is, since it may be signed. */
  private static URI uri(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException invalid) {
      try {
        return new URI(
            NOT_IN_A_URI
                .matcher(text)
                .replaceAll(
                    found ->
                        HexFormat.of()
                            .withPrefix("%")
                            .withUpperCase()
                            .formatHex(found.group().getBytes(UTF_8))));
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException("is not a URL: " + e.getReason(), e);
      }
    }
  }

  private static JsonNode walk(
      JsonNode root, JsonNode own, JsonNode value, String pointer, BinaryOperator<String> change) {
    String reference = own.path("$ref").asText();
    JsonNode schema = reference.matches("#(/.*)?") ? root.at(reference.substring(1)) : own;
    if (value.isTextual() && schema.path("format").asText().equals(FORMAT)) {
      return TextNode.valueOf(change.apply(pointer, value.asText()));
    }
    if (value instanceof ArrayNode array && schema.has("items")) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, walk(root, schema.get("items"), array.get(i), pointer + "/" + i, change));
      }
    } else if (value instanceof ObjectNode object && schema.isObject()) {
      for (Map.Entry<String, JsonNode> member : object.properties()) {
        JsonNode named = schema.path("properties").path(member.getKey());
        member.setValue(
            walk(
                root,
                named.isMissingNode() ? schema.path("additionalProperties") : named,
                member.getValue(),
                pointer + "/" + member.getKey(),
                change));
      }
    }
    return value;
  }
}
