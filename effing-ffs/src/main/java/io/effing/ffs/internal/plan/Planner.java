package io.effing.ffs.internal.plan;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Timeline;
import io.effing.effie.Transition;
import io.effing.media.internal.decode.Animation;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes ranges of a composition's frames as pieces. It depends on nothing but its sources. */
public final class Planner {
  private final Effie effie;
  private final List<Segment> segments;
  private final Timeline timeline;
  private final OutputFormat format;
  private final boolean forCache;
  private final SourceChecks checks;
  private final long endOfSharedBackground;

  /** Starts to get what a piece shows. Asking twice for one URL costs no more than once. */
  public interface Sources {
    Future<ImageSequence> image(SourceRef origin);

    /** An animated image is made to play at its own pace in a video of this rate. */
    Future<Animation> annie(SourceRef origin, double fps);

    Future<VideoFile> video(SourceRef origin);
  }

  /** For a cache, a frame that has no key is drawn, to be known by its pixels. */
  public Planner(
      Effie effie, Timeline timeline, OutputFormat format, SourceChecks checks, boolean forCache) {
    this.effie = effie;
    this.segments = effie.segments();
    this.timeline = timeline;
    this.format = format;
    this.forCache = forCache;
    this.checks = checks;
    endOfSharedBackground =
        IntStream.range(0, segments.size())
            .filter(i -> segments.get(i).background().isEmpty())
            .mapToLong(timeline::endFrame)
            .max()
            .orElse(0);
  }

  /** Starts fetching what a range needs. The task waits for that, and gives the piece. */
  public Task<Piece> plan(Cuts.Range range, Sources sources) {
    List<Task<Piece.Scene>> scenes = new ArrayList<>();
    for (int i = firstEndingAfter(range.start());
        i < segments.size() && timeline.startFrame(i) < range.end();
        i++) {
      if (timeline.frameCount(i) > 0) {
        scenes.add(scene(i, range, sources));
      }
    }
    List<Task<Task<Piece.Track>>> overlays =
        tracks(
            "/overlays/",
            effie.overlays(),
            new Cuts.Range(0, timeline.frameCount()),
            range,
            sources);
    return () ->
        new Piece(
            format.size(),
            format.rate(),
            format.hasAlpha(),
            range.frames(),
            all(scenes),
            all(all(overlays)));
  }

  private int firstEndingAfter(long frame) {
    int low = 0;
    int high = segments.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (timeline.endFrame(middle) > frame) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private Task<Piece.Scene> scene(int index, Cuts.Range range, Sources sources) {
    Cuts.Range whole = new Cuts.Range(timeline.startFrame(index), timeline.endFrame(index));
    Cuts.Range shown =
        new Cuts.Range(Math.max(range.start(), whole.start()), Math.min(range.end(), whole.end()));
    Task<Piece.Backdrop> backdrop = backdrop(index, shown.start(), sources);
    List<Task<Task<Piece.Track>>> layers =
        tracks(
            "/segments/" + index + "/layers/", segments.get(index).layers(), whole, shown, sources);
    return () -> {
      List<Task<Piece.Track>> loaded =
          all(layers); // even if it is hidden, a faulty source is an error
      Piece.Backdrop behind = backdrop.run();
      Deque<Piece.Track> tracks = new ArrayDeque<>();
      for (int i = loaded.size() - 1; i >= 0 && behind != null; i--) {
        tracks.push(loaded.get(i).run());
        behind = tracks.element().hides(format.size()) ? null : behind;
      }
      return new Piece.Scene(
          (int) (shown.start() - range.start()),
          shown.frames(),
          behind,
          List.copyOf(tracks),
          entrance(index, range));
    };
  }

  /**
   * Starts fetching the layers that show in some frames. Each task waits for its source, and gives
   * one that works out the track.
   *
   * @param whole the frames of their segment, or of the video
   */
  private List<Task<Task<Piece.Track>>> tracks(
      String list, List<Layer> layers, Cuts.Range whole, Cuts.Range shown, Sources sources) {
    List<Task<Task<Piece.Track>>> tracks = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      LayerAnimator moves =
          new LayerAnimator(layer, format, shown.start() - whole.start(), shown.frames());
      if (moves.isEverVisible()) {
        tracks.add(
            layer.type().equals("video")
                ? video(list + i, layer, moves, whole, sources)
                : pictures(list + i, layer, moves, whole, sources));
      }
    }
    return tracks;
  }

  private Task<Task<Piece.Track>> pictures(
      String pointer, Layer layer, LayerAnimator moves, Cuts.Range whole, Sources sources) {
    SourceRef origin = origin(pointer, layer.source());
    Future<? extends Animation> pending =
        layer.type().equals("animation")
            ? sources.annie(origin, format.fps())
            : sources.image(origin);
    return () -> {
      Animation animation = Waits.await(pending);
      LayerBox box = LayerBox.of(layer, animation.size(), format);
      checks.checkPlace(pointer, layer, box, whole.frames());
      checks.checkRate(pointer, animation);
      return () -> moves.track(animation, box, forCache);
    };
  }

  private Task<Task<Piece.Track>> video(
      String pointer, Layer layer, LayerAnimator moves, Cuts.Range whole, Sources sources) {
    Future<VideoFile> pending = sources.video(origin(pointer, layer.source()));
    return () -> {
      VideoFile file = Waits.await(pending);
      LayerBox box = LayerBox.of(layer, file.firstFrame().shownSize(), format);
      double end = whole.frames() / format.fps();
      checks.checkPlace(pointer, layer, box, whole.frames());
      checks.checkLength(
          pointer,
          Playback.of(layer),
          file,
          Math.min(end, layer.until().orElse(end)) - layer.delay());
      return () -> moves.track(file, box);
    };
  }

  private Task<Piece.Backdrop> backdrop(int index, long from, Sources sources) {
    Optional<Background> own = segments.get(index).background();
    Background background = own.orElse(effie.background());
    String pointer = (own.isPresent() ? "/segments/" + index : "") + "/background";
    long start = timeline.startFrame(index);
    Function<Content, Piece.Backdrop> framed =
        content ->
            new Piece.Framed(
                content,
                background.fit(),
                background.focusX(),
                background.focusY(),
                Piece.Zoom.of(
                    background.zoomFrom(),
                    background.zoomTo(),
                    from - start,
                    timeline.frameCount(index)));
    if (background instanceof Background.Image image) {
      Future<ImageSequence> picture = sources.image(origin(pointer, image.source()));
      return () -> framed.apply(new Content.Images(Waits.await(picture)));
    }
    if (background instanceof Background.Video video) {
      Future<VideoFile> pending = sources.video(origin(pointer, video.source()));
      long began = own.isPresent() ? start : 0;
      long ends = own.isPresent() ? timeline.endFrame(index) : endOfSharedBackground;
      return () -> {
        VideoFile file = Waits.await(pending);
        checks.checkLength(pointer, Playback.of(video), file, (ends - began) / format.fps());
        return framed.apply(
            Playback.of(video).after((from - began) / format.fps(), file, format.fps()));
      };
    }
    int black = 0xff000000;
    return () ->
        new Piece.Fill(
            background instanceof Background.Color color
                ? color.argb() | black
                : format.hasAlpha() ? 0 : black);
  }

  private Piece.@Nullable Entrance entrance(int index, Cuts.Range range) {
    Transition transition = segments.get(index).transition().orElse(null);
    if (index == 0 || transition == null || timeline.endFrame(index - 1) <= range.start()) {
      return null;
    }
    long start = timeline.startFrame(index);
    return new Piece.Entrance(
        TransitionNames.of(transition),
        start - range.start(),
        timeline.endFrame(index - 1) - start);
  }

  private SourceRef origin(String pointer, String source) {
    return new SourceRef(pointer + "/source", effie.resolve(source));
  }

  private static <T> List<T> all(List<Task<T>> tasks) throws IOException {
    List<T> results = new ArrayList<>();
    for (Task<T> task : tasks) {
      results.add(task.run());
    }
    return results;
  }
}
