package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** What lies behind the layers. More kinds may be added. */
public abstract class Background extends Part {
  private Background(JsonNode json) {
    super(json);
  }

  static Background of(JsonNode json) {
    return switch (json.get("type").asText()) {
      case "color" -> new Color(json);
      case "image" -> new Image(json);
      case "none" -> new None(json);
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

  /** Returns nothing at all: transparent in formats that have alpha, and black in others. */
  public static None none() {
    return new None(Json.object("type", "none"));
  }

  /** Returns a still picture. */
  public static Image image(String source) {
    return new Image(Json.object("type", "image", "source", Check.source(source)));
  }

  /** As {@link #image(String)}. It may be a local file. */
  public static Image image(URI source) {
    return new Image(Json.object("type", "image", "source", new OwnUrl(source)));
  }

  /** As {@link #image(URI)}, for a local file. */
  public static Image image(Path file) {
    return image(file.toUri());
  }

  /** Returns a video, which by default loops and is silent. */
  public static Video video(String source) {
    return new Video(Json.object("type", "video", "source", Check.source(source)));
  }

  /** As {@link #video(String)}. It may be a local file. */
  public static Video video(URI source) {
    return new Video(Json.object("type", "video", "source", new OwnUrl(source)));
  }

  /** As {@link #video(URI)}, for a local file. */
  public static Video video(Path file) {
    return video(file.toUri());
  }

  /**
   * Returns the name of the kind in JSON: {@code color}, {@code image}, {@code video} or {@code
   * none}.
   */
  public final String type() {
    return text("type");
  }

  /** Returns how a picture fills the frame. Default: {@link Fitting#COVER}. */
  public final Fitting fit() {
    return optional("fit", Fitting::of).orElse(Fitting.COVER);
  }

  /**
   * Returns which part of a picture stays in view as it is cropped and zoomed, from 0, its left, to
   * 1. It is CSS's {@code object-position}. Default: 0.5.
   */
  public final double focusX() {
    return json.at("/focus/0").asDouble(0.5);
  }

  /** As {@link #focusX}, from 0, its top, to 1. */
  public final double focusY() {
    return json.at("/focus/1").asDouble(0.5);
  }

  /**
   * Returns how many times a picture is enlarged as a segment starts, from 1 to 100. Default: 1.
   */
  public final double zoomFrom() {
    return json.at("/zoom/0").asDouble(1);
  }

  /** As {@link #zoomFrom}, as the segment ends. */
  public final double zoomTo() {
    return json.at("/zoom/1").asDouble(1);
  }

  final ObjectNode fitted(Fitting fit) {
    return with("fit", fit.among(Fitting.COVER, Fitting.CONTAIN, Fitting.BLUR));
  }

  final ObjectNode focused(double x, double y) {
    return with("focus", List.of(Check.share("focus", x), Check.share("focus", y)));
  }

  final ObjectNode zoomed(double from, double to) {
    return with(
        "zoom", List.of(Check.between("zoom", from, 1, 100), Check.between("zoom", to, 1, 100)));
  }

  /** No background. */
  public static final class None extends Background {
    private None(JsonNode json) {
      super(json);
    }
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

    /** Returns a copy with this {@link #fit}. */
    public Image withFit(Fitting fit) {
      return new Image(fitted(fit));
    }

    /** Returns a copy with this {@link #focusX} and {@link #focusY}. */
    public Image withFocus(double x, double y) {
      return new Image(focused(x, y));
    }

    /** Returns a copy with this {@link #zoomFrom} and {@link #zoomTo}. */
    public Image withZoom(double from, double to) {
      return new Image(zoomed(from, to));
    }
  }

  /** A video. A composition's runs on through all segments; a segment's starts with it. */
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

    /** Returns how many times as fast it plays, from 0.01 to 100. Default: 1. */
    public double speed() {
      return number("speed", 1);
    }

    /** Tells whether it repeats. If not, it holds its last frame. Default: true. */
    public boolean loop() {
      return flag("loop", true);
    }

    /** Returns the volume of its own sound, from 0 to 1. Default: 0. */
    public double volume() {
      return number("volume", 0);
    }

    /** Returns a copy with this {@link #seek}. */
    public Video withSeek(double seconds) {
      return new Video(with("seek", seconds));
    }

    /** Returns a copy with this {@link #speed}. */
    public Video withSpeed(double times) {
      return new Video(with("speed", Check.speed(times)));
    }

    /** Returns a copy with this {@link #loop}. */
    public Video withLoop(boolean loop) {
      return new Video(with("loop", loop));
    }

    /** Returns a copy with this {@link #volume}. */
    public Video withVolume(double volume) {
      return new Video(with("volume", Check.share("volume", volume)));
    }

    /** Returns a copy with this {@link #fit}. */
    public Video withFit(Fitting fit) {
      return new Video(fitted(fit));
    }

    /** Returns a copy with this {@link #focusX} and {@link #focusY}. */
    public Video withFocus(double x, double y) {
      return new Video(focused(x, y));
    }

    /** Returns a copy with this {@link #zoomFrom} and {@link #zoomTo}. */
    public Video withZoom(double from, double to) {
      return new Video(zoomed(from, to));
    }
  }
}
