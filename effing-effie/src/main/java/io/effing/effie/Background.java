package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;

/** What lies behind the layers. Pictures are scaled to cover. More kinds may be added. */
public abstract class Background extends Part {
  private Background(JsonNode json) {
    super(json);
  }

  static Background of(JsonNode json) {
    return switch (json.get("type").asText()) {
      case "color" -> new Color(json);
      case "image" -> new Image(json);
      default -> new Video(json);
    };
  }

  /**
   * Returns one colour: a CSS name, {@code #RRGGBB[AA]} or {@code 0xRRGGBB[AA]}, optionally
   * followed by an alpha as in {@code red@0.5}. Nothing lies behind a background, so alpha does not
   * show.
   */
  public static Color color(String color) {
    if (Colors.argb(color).isEmpty()) {
      throw new IllegalArgumentException(
          "color must be one of FFmpeg's colour names, #RRGGBB[AA] or 0xRRGGBB[AA], optionally followed by @alpha, got "
              + Json.show(TextNode.valueOf(color)));
    }
    return new Color(Json.object("type", "color", "color", color));
  }

  /** Returns a still picture. */
  public static Image image(String source) {
    return new Image(Json.object("type", "image", "source", Check.source(source)));
  }

  /** Returns a video that loops. Its sound is not used. */
  public static Video video(String source) {
    return new Video(Json.object("type", "video", "source", Check.source(source)));
  }

  /** Returns the name of the kind in JSON: {@code color}, {@code image} or {@code video}. */
  public final String type() {
    return text("type");
  }

  /** One colour. */
  public static final class Color extends Background {
    private Color(JsonNode json) {
      super(json);
    }

    /** Returns the colour as it was written. */
    public String color() {
      return text("color");
    }

    /** Returns the colour as {@code 0xAARRGGBB}. */
    public int argb() {
      return Colors.argb(color()).orElseThrow();
    }
  }

  /** A still picture. */
  public static final class Image extends Background {
    private Image(JsonNode json) {
      super(json);
    }

    /** Returns the URL or {@code #name}. */
    public String source() {
      return text("source");
    }
  }

  /** A looping video. A composition's runs on through all segments; a segment's starts with it. */
  public static final class Video extends Background {
    private Video(JsonNode json) {
      super(json);
    }

    /** Returns the URL or {@code #name}. */
    public String source() {
      return text("source");
    }

    /** Returns how far into the source it starts. Default: 0. */
    public double seek() {
      return number("seek", 0);
    }

    /** Returns a copy with this {@link #seek}. */
    public Video withSeek(double seconds) {
      return new Video(with("seek", seconds));
    }
  }
}
