package io.effing.effie;

import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URL;
import java.util.regex.Pattern;

/** The schema's rules for single values, for the factories and withers. */
final class Check {
  private static final Pattern URL = Pattern.compile("(https?|data|file):");

  private Check() {}

  static double positive(String name, double value) {
    return that(value > 0, name, "above 0", value);
  }

  static double notNegative(String name, double value) {
    return that(value >= 0, name, "0 or more", value);
  }

  static double share(String name, double value) {
    return between(name, value, 0, 1);
  }

  static double speed(double value) {
    return between("speed", value, 0.01, 100);
  }

  static double size(String name, double pixels) {
    return between(name, pixels, 1, 32768);
  }

  static double between(String name, double value, double least, double most) {
    return that(
        value >= least && value <= most,
        name,
        "from " + Json.show(least) + " to " + Json.show(most),
        value);
  }

  static String matches(Pattern form, String name, String rule, String value) {
    if (!form.matcher(value).matches()) {
      throw new IllegalArgumentException(
          name + " must be " + rule + ", got " + Json.show(TextNode.valueOf(value)));
    }
    return value;
  }

  static double that(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + rule + ", got " + Json.show(value));
    }
    return value;
  }

  static String source(String source) {
    return source.startsWith("#")
        ? source
        : url("source", source, ", #name for a named source, or a Path for a file");
  }

  static String url(String name, String url) {
    return url(name, url, "");
  }

  private static String url(String name, String url, String alternative) {
    if (!URL.matcher(url).lookingAt()) {
      throw new IllegalArgumentException(
          name
              + " must be an http:, https: or data: URL"
              + alternative
              + ", got "
              + Json.show(TextNode.valueOf(url)));
    }
    return url;
  }
}
