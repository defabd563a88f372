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
import org.jspecify.annotations.Nullable;

/** Describes ranges of a composition's frames as pieces. It depends on nothing but its sources. */
public final class Planner {
  private final Effie effie;
  private final List<Segment> segments;
  private final Timeline timeline;
  private final OutputFormat format;
  private final boolean forCache;

  /** Starts to get what a piece shows. Asking twice for one URL costs no more than once. */
  public interface Sources {
    Future<ImageSequence> image(SourceRef origin);

    Future<Animation> annie(SourceRef origin);

    Future<VideoFile> video(SourceRef origin);
  }

  /** For a cache, a frame that has no key is drawn, to be known by its pixels. */
  public Planner(Effie effie, Timeline timeline, OutputFormat format, boolean forCache) {
    this.effie = effie;
    this.segments = effie.segments();
    this.timeline = timeline;
    this.format = format;
    this.forCache = forCache;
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
    return () -> new Piece(format.size(), format.rate(), range.frames(), all(scenes));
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
    long from = Math.max(range.start(), timeline.startFrame(index));
    int frames = (int) (Math.min(range.end(), timeline.endFrame(index)) - from);
    Task<Piece.Backdrop> backdrop = backdrop(index, from, sources);
    List<Task<Piece.Track>> pending = new ArrayList<>();
    List<Future<?>> wanted = new ArrayList<>();
    List<Layer> layers = segments.get(index).layers();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      LayerAnimator moves =
          new LayerAnimator(layer, format, from - timeline.startFrame(index), frames);
      if (moves.isEverVisible()) {
        SourceRef origin = origin("/segments/" + index + "/layers/" + i, layer.source());
        Future<? extends Animation> pictures =
            layer.type().equals("animation") ? sources.annie(origin) : sources.image(origin);
        wanted.add(pictures);
        pending.add(() -> moves.track(Waits.await(pictures), forCache));
      }
    }
    return () -> {
      // Even if it is hidden, a faulty source is an error.
      for (Future<?> source : wanted) {
        Waits.await(source);
      }
      Piece.Backdrop behind = backdrop.run();
      Deque<Piece.Track> tracks = new ArrayDeque<>();
      for (int i = pending.size() - 1; i >= 0 && behind != null; i--) {
        tracks.push(pending.get(i).run());
        behind = tracks.element().hides(format.size()) ? null : behind;
      }
      return new Piece.Scene(
          (int) (from - range.start()),
          frames,
          behind,
          List.copyOf(tracks),
          entrance(index, range));
    };
  }

  private Task<Piece.Backdrop> backdrop(int index, long from, Sources sources) {
    Optional<Background> own = segments.get(index).background();
    Background background = own.orElse(effie.background());
    String pointer = (own.isPresent() ? "/segments/" + index : "") + "/background";
    if (background instanceof Background.Image image) {
      Future<ImageSequence> picture = sources.image(origin(pointer, image.source()));
      return () -> new Piece.Still(Waits.await(picture));
    }
    if (background instanceof Background.Video video) {
      Future<VideoFile> pending = sources.video(origin(pointer, video.source()));
      double elapsed = (from - (own.isPresent() ? timeline.startFrame(index) : 0)) / format.fps();
      return () -> {
        VideoFile file = Waits.await(pending);
        double seconds = (Math.max(0, video.seek()) + 1e-6) % file.duration() + elapsed;
        // Rounding must not put the first frame of a loop at the very end of the loop before.
        return new Piece.Video(
            file, Math.max(0, seconds % VideoLoop.period(file, format.fps()) - 1e-6));
      };
    }
    return () -> new Piece.Fill(((Background.Color) background).argb() & 0xffffff);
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
