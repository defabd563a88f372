package io.effing.effie;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.effing.effie.internal.json.JsonText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A video composition: segments of layers over a background, with sound.
 *
 * <pre>{@code
 * Effie video = Effie.builder(1080, 1920, 30)
 *     .cover(coverUrl)
 *     .segment(Segment.of(3, Layer.image(photoUrl)))
 *     .segment(Segment.of(4, Layer.animation(titleUrl).withEffects(Effect.fadeIn(0, 1)))
 *         .withTransition(Transition.slide(Direction.LEFT, 0.5)))
 *     .build();
 * }</pre>
 *
 * <p>Every instance is valid, immutable and safe to share between threads, as are its parts.
 */
public final class Effie extends Part {
  Effie(ObjectNode json) {
    super(json);
  }

  /**
   * Starts a composition of this size in pixels, from 1 to 32768, and this many frames a second.
   */
  public static Builder builder(int width, int height, double fps) {
    return new Builder(Json.object("background", Background.color("black")))
        .size(width, height)
        .fps(fps);
  }

  /**
   * Reads a composition from JSON.
   *
   * @throws InvalidEffieException with every issue, if it cannot be rendered
   */
  public static Effie parse(String json, EffieOption... options) {
    JsonNode root = reading(() -> JsonText.read(json));
    return checked(root, SchemaCheck.issues(root), options);
  }

  /**
   * Reads a composition from the bytes of a file or a response: JSON in UTF-8, UTF-16 or UTF-32,
   * with or without a byte-order mark.
   *
   * @throws InvalidEffieException with every issue, if it cannot be rendered
   */
  public static Effie parse(byte[] json, EffieOption... options) {
    return parse(reading(() -> JsonText.decode(json)), options);
  }

  /** Returns the JSON Schema (draft 7) of compositions, for editors and other languages. */
  public static String jsonSchema() {
    return SchemaCheck.TEXT;
  }

  private static <T> T reading(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new InvalidEffieException(String.valueOf(e.getMessage()));
    }
  }

  private static Effie checked(JsonNode root, List<EffieIssue> found, EffieOption[] options) {
    List<EffieIssue> issues = new ArrayList<>(found);
    issues.addAll(Rules.issues(root, List.of(options).contains(EffieOption.ALLOW_LOCAL_FILES)));
    if (!issues.isEmpty()) {
      // Padding indexes puts segment 2 before segment 10.
      issues.sort(
          Comparator.comparing(
              issue ->
                  issue
                      .pointer()
                      .replaceAll("/(?=\\d)", "/00000000")
                      .replaceAll("/0*(\\d{9})", "/$1")));
      throw new InvalidEffieException(issues);
    }
    return new Effie((ObjectNode) root);
  }

  /** Returns the width in pixels. A video's is rounded down to an even number. */
  public int width() {
    return (int) number("width");
  }

  /** Returns the height in pixels. A video's is rounded down to an even number. */
  public int height() {
    return (int) number("height");
  }

  /** Returns the number of frames a second. */
  public double fps() {
    return number("fps");
  }

  /** Tells whether there is a {@link #cover}. */
  public boolean hasCover() {
    return json.has("cover");
  }

  /**
   * Returns the URL of a picture that stands for the video. It is not part of the video.
   *
   * @throws NoSuchElementException unless it {@linkplain #hasCover has one}
   */
  public String cover() {
    return optional("cover", JsonNode::asText)
        .orElseThrow(() -> new NoSuchElementException("the composition has no cover"));
  }

  /** Returns the background of the segments that have none of their own. */
  public Background background() {
    return Background.of(json.get("background"));
  }

  /** Returns the segments, of which there is at least one. */
  public List<Segment> segments() {
    return list("segments", Segment::new);
  }

  /** Returns the sound that is added to that of the segments, if any. */
  public Optional<Audio> audio() {
    return optional("audio", Audio::new);
  }

  /** Returns more sounds, which play as the {@link #audio} does. */
  public List<Audio> sounds() {
    return list("sounds", Audio::new);
  }

  /**
   * Returns the layers above all segments. They are on the video's clock, and transitions leave
   * them alone.
   */
  public List<Layer> overlays() {
    return list("overlays", Layer::new);
  }

  /** Returns the tracks of subtitles. */
  public List<SubtitleTrack> subtitleTracks() {
    return list("subtitles", SubtitleTrack::new);
  }

  /** Returns the URLs that parts may refer to as {@code #name}, by name. */
  public Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    json.path("sources")
        .properties()
        .forEach(named -> sources.put(named.getKey(), named.getValue().asText()));
    return Collections.unmodifiableMap(sources);
  }

  /**
   * Returns the URL of a {@code #name}, and a URL as it is.
   *
   * @throws IllegalArgumentException if no source has that name
   */
  public String resolve(String source) {
    JsonNode url =
        source.startsWith("#")
            ? json.path("sources").get(source.substring(1))
            : TextNode.valueOf(source);
    if (url == null) {
      throw new IllegalArgumentException("the composition has no source named " + source);
    }
    return url.asText();
  }

  /**
   * Returns each URL in use once, with its first use: the cover, the background, the sounds, the
   * overlays, the subtitles, and then those of each segment. It includes {@code data:} URLs.
   */
  public List<Source> usedSources() {
    Map<String, Source> byUrl = new LinkedHashMap<>();
    if (hasCover()) {
      byUrl.put(cover(), new Source(cover(), "image", "/cover"));
    }
    for (Walk.Use use : Walk.uses(json)) {
      if (use.source().isTextual()) {
        byUrl.computeIfAbsent(
            resolve(use.source().asText()),
            url -> new Source(url, use.type(), use.pointer() + "/source"));
      }
    }
    return List.copyOf(byUrl.values());
  }

  /** Returns the URLs of the {@link #usedSources} that need fetching: all but {@code data:}. */
  public List<String> sourceUrls() {
    return usedSources().stream().filter(source -> !source.isData()).map(Source::url).toList();
  }

  /** Returns the length in seconds: that of the segments, less their overlaps. */
  public double duration() {
    return timeline().duration();
  }

  /** Works out where each segment lies. */
  public Timeline timeline() {
    return new Timeline(segments(), fps());
  }

  /** Returns what renders but looks like a mistake, such as a layer that is never visible. */
  public List<EffieIssue> warnings() {
    return Warnings.of(this);
  }

  /**
   * Returns what it uses beyond the format of TypeScript Effing, whose tools would refuse it. If
   * there is nothing, it is portable.
   */
  public List<EffieIssue> additions() {
    return Additions.of(json);
  }

  /**
   * Returns a composition of one segment, for rendering apart. A background video starts where it
   * would have got to. It lacks what {@link #forJoin} adds.
   */
  public Effie forSegment(int index) {
    return Splitting.forSegment(this, index);
  }

  /**
   * Returns a composition that joins the videos of the {@linkplain #forSegment segments}, with the
   * transitions, the composition's sounds, overlays and subtitles, and all sounds that duck.
   *
   * @param segmentUrls the URL of each segment's video, in order
   */
  public Effie forJoin(List<String> segmentUrls) {
    return Splitting.forJoin(this, segmentUrls);
  }

  /** Returns compact JSON. Equal compositions give equal text, and what is unset is left out. */
  public String toJson() {
    return JsonText.write(json);
  }

  /** Returns a builder that starts from this composition. */
  public Builder toBuilder() {
    return new Builder(Json.copy(json))
        .segments(segments())
        .allowingFiles(!Rules.issues(json, false).isEmpty());
  }

  /** Collects a composition, which needs a segment. Not safe to share between threads. */
  public static final class Builder {
    private final ObjectNode json;
    private final List<Segment> segments = new ArrayList<>();
    private boolean allowsFiles;

    private Builder(ObjectNode json) {
      this.json = json;
      if (json.get("sources") instanceof ObjectNode shared) {
        json.set("sources", Json.copy(shared));
      }
    }

    /** Sets the size in pixels, from 1 to 32768. */
    public Builder size(int width, int height) {
      return set("width", Check.size("width", width)).set("height", Check.size("height", height));
    }

    /** Sets the number of frames a second. */
    public Builder fps(double fps) {
      return set("fps", Check.positive("fps", fps));
    }

    /** Sets the {@link Effie#cover}, which must be a URL and not a {@code #name}. Default: none. */
    public Builder cover(String url) {
      return set("cover", Check.url("cover", url));
    }

    /** Sets the {@link Effie#background}. Default: black. */
    public Builder background(Background background) {
      return set("background", background);
    }

    /** Sets the {@link Effie#audio}. Default: none. */
    public Builder audio(Audio audio) {
      return set("audio", audio);
    }

    /** Adds one of the {@link Effie#sounds}. */
    public Builder sound(Audio sound) {
      return add("sounds", sound);
    }

    /** Replaces all {@link Effie#sounds}. */
    public Builder sounds(List<Audio> all) {
      return replace("sounds", all);
    }

    /** Adds one of the {@link Effie#overlays}, above the others. */
    public Builder overlay(Layer overlay) {
      return add("overlays", overlay);
    }

    /** Replaces all {@link Effie#overlays}. */
    public Builder overlays(List<Layer> all) {
      return replace("overlays", all);
    }

    /** Adds one of the {@link Effie#subtitleTracks}. */
    public Builder subtitleTrack(SubtitleTrack track) {
      return add("subtitles", track);
    }

    /** Replaces all {@link Effie#subtitleTracks}. */
    public Builder subtitleTracks(List<SubtitleTrack> all) {
      return replace("subtitles", all);
    }

    /** Names a URL, so that parts may refer to it as {@code "#" + name}. */
    public Builder source(String name, String url) {
      json.withObject("/sources")
          .put(requireNonNull(name, "name"), Check.url("a named source", url));
      return this;
    }

    /** Adds a segment at the end. */
    public Builder segment(Segment segment) {
      segments.add(requireNonNull(segment, "segment"));
      return this;
    }

    /** Replaces all segments. */
    public Builder segments(List<Segment> segments) {
      List<Segment> checked = List.copyOf(segments);
      this.segments.clear();
      this.segments.addAll(checked);
      return this;
    }

    /**
     * Returns the composition so far.
     *
     * @throws InvalidEffieException with every issue, if the parts do not fit together
     */
    public Effie build(EffieOption... options) {
      // Each value was checked when it was set, which leaves little of the schema.
      List<EffieIssue> missing = new ArrayList<>();

      if (segments.isEmpty()) {
        missing.add(
            new EffieIssue("/segments", "must be an array of at least one segment, got []"));
      }
      json.remove("segments");
      return checked(
          Json.with(json.deepCopy(), "segments", segments),
          missing,
          allowsFiles ? new EffieOption[] {EffieOption.ALLOW_LOCAL_FILES} : options);
    }

    /** A copy of a composition that has local files may have them too. */
    private Builder allowingFiles(boolean allow) {
      allowsFiles = allow;
      return this;
    }

    /** The array may be shared with a composition, so it is not changed. */
    private Builder add(String key, Part part) {
      return set(key, Stream.concat(Json.elements(json.path(key)), Stream.of(part.json)).toList());
    }

    private Builder replace(String key, List<? extends Part> parts) {
      json.remove(key);
      return parts.isEmpty() ? this : set(key, parts);
    }

    private Builder set(String key, Object value) {
      json.setAll(Json.object(key, value));
      return this;
    }
  }
}
