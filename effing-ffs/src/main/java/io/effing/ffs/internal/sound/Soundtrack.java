package io.effing.ffs.internal.sound;

import static java.util.Objects.requireNonNull;

import io.effing.effie.Effie;
import io.effing.effie.Timeline;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.encode.OutputCache;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.ffs.internal.plan.Playback;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.sound.DecodedSound;
import io.effing.media.internal.sound.SoundDecoder;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All the sound of a video. It is mixed here, and FFmpeg only limits and encodes the result. */
public final class Soundtrack {
  /** How much is decoded past a sound's end, to tell whether it is cut off. */
  private static final int RUN_OUT = 2 * DecodedSound.RATE;

  /** What is left of a sound this soon after its end is not missed. */
  private static final int UNNOTICED = DecodedSound.RATE / 25;

  private final FrameRate rate;
  private final long start;
  private final long end;
  private final double peak;
  private final Consumer<String> warnings;
  private final List<SoundCue> sheet;
  private final List<Task<Clip>> clips = new ArrayList<>();

  /** Starts to get what is heard. Asking twice for the same costs no more than once. */
  public interface Sources {
    Future<DecodedSound> sound(SourceRef origin, SoundDecoder.Span span);

    Future<VideoFile> video(SourceRef origin);
  }

  /** Starts fetching and decoding the sources that are heard in a part of the video. */
  public Soundtrack(
      Effie effie,
      Timeline timeline,
      FrameRate rate,
      Cuts.Range part,
      Sources sources,
      Consumer<String> warnings) {
    this.rate = rate;
    this.warnings = warnings;
    start = rate.ticks(part.start(), DecodedSound.RATE);
    end = rate.ticks(part.end(), DecodedSound.RATE);
    sheet = CueSheet.of(effie, timeline, rate);
    // One sound at its own level is left as it is, up to full scale.
    peak =
        sheet.size() > 1 || sheet.stream().anyMatch(cue -> cue.envelope().volume() > 1) ? 0.98 : 1;
    long reach = sheet.stream().anyMatch(cue -> cue.duck().isPresent()) ? Ducking.REACH : 0;
    List<SoundCue> heard =
        sheet.stream()
            .filter(cue -> cue.end() > start - reach && cue.start() < end + reach)
            .toList();
    Function<SoundCue, List<Object>> use = cue -> List.of(cue.url(), cue.playback().speed());
    Map<List<Object>, SoundDecoder.Span> spans = new HashMap<>();
    for (SoundCue cue : heard) {
      spans.merge(
          use.apply(cue),
          span(cue, reach),
          (a, b) ->
              new SoundDecoder.Span(
                  Math.min(a.from(), b.from()), Math.max(a.to(), b.to()), a.speed()));
    }
    for (SoundCue cue : heard) {
      Future<DecodedSound> sound =
          sources.sound(cue.origin(), requireNonNull(spans.get(use.apply(cue))));
      Future<VideoFile> picture =
          cue.kind() == SoundCue.Kind.FOOTAGE && cue.playback().loops()
              ? sources.video(cue.origin())
              : null;
      clips.add(
          () ->
              checked(
                  cue,
                  clip(cue, Waits.await(sound), picture == null ? null : Waits.await(picture))));
    }
  }

  /**
   * Returns a file with the encoded track, which is silent if the composition has no sound.
   *
   * @param lufs the loudness to give it, if any
   */
  public Path encode(
      EncoderSettings encoding,
      @Nullable Double lufs,
      Ffmpeg ffmpeg,
      WorkFolder folder,
      OutputCache cache)
      throws IOException {
    List<Clip> all = new ArrayList<>();
    for (Task<Clip> clip : clips) {
      all.add(clip.run());
    }
    Args output = encoding.sound(all.isEmpty());
    // A warning must be given again, so what has one is not kept.
    AtomicBoolean isAsWanted = new AtomicBoolean(true);
    return cache.obtain(
        List.of("sound", output, start, end, all, peak, String.valueOf(lufs)),
        () -> {
          Mixer mixer = new Mixer(all, Ducking.of(all, start, end));
          Mastering mastering =
              new Mastering(
                  ffmpeg,
                  out -> mixer.write(start, end, out),
                  warning -> {
                    isAsWanted.set(false);
                    warnings.accept(warning);
                  });
          Path file = folder.newFile();
          mastering
              .run(
                  lufs == null ? List.of(Mastering.limiter(peak)) : mastering.reaching(lufs),
                  new Args(output, file))
              .check("encode the sound");
          return file;
        },
        () -> isAsWanted.get());
  }

  private SoundDecoder.Span span(SoundCue cue, long reach) {
    return new SoundDecoder.Span(
        cue.playback().loops() ? 0 : cue.sourceTime(Math.max(start - reach, cue.start())),
        cue.sourceTime(Math.min(end + reach, cue.end()) + RUN_OUT),
        cue.playback().speed());
  }

  /** The picture is given if the sound must loop with it. */
  private Clip clip(SoundCue cue, DecodedSound sound, @Nullable VideoFile picture)
      throws IOException {
    Playback playback = cue.playback();
    double speed = playback.speed();
    Loop loop =
        picture != null
            ? Loop.of(
                sound,
                0,
                DecodedSound.RATE * Playback.period(picture, rate.perSecond() / speed) / speed)
            : playback.loops() ? Loop.ofWhole(sound) : null;
    long offset =
        DecodedSound.samples((picture == null ? playback.seek() : playback.start(picture)) / speed)
            - cue.began();
    return new Clip(sound, cue.start(), cue.end(), offset, loop, cue.envelope(), cue.duck());
  }

  private Clip checked(SoundCue cue, Clip clip) throws IOException {
    DecodedSound sound = clip.sound();
    if (sound.isAbsent()) {
      if (cue.kind() != SoundCue.Kind.FOOTAGE) {
        throw cue.origin().fault(SoundDecoder.NO_SOUND, null);
      }
      warnings.accept(cue.pointer() + "/volume: does nothing, as the video has no sound");
    } else if (cue.start() >= start
        && clip.loop() == null
        && cue.start() + clip.offset() >= sound.end()) {
      warnings.accept(
          cue.origin().describe("it has ended before the point that it is played from"));
    } else if (cue.kind() == SoundCue.Kind.WHOLE
        && cue.end() > start
        && cue.end() <= end
        && isCutOff(cue, clip)) {
      warnings.accept(
          cue.pointer()
              + ": is cut off by the end of "
              + (cue.pointer().startsWith("/segments/") ? "its segment" : "the video")
              + "; make that longer, or give the sound a duration or a fadeOut");
    }
    return clip;
  }

  /** It is not if another cue plays on from there. */
  private boolean isCutOff(SoundCue cue, Clip clip) throws IOException {
    return Ducking.heardBlocks(
                clip.read(cue.end() + UNNOTICED, RUN_OUT - UNNOTICED), cue.envelope().volume())
            .findAny()
            .isPresent()
        && sheet.stream()
            .noneMatch(
                next ->
                    next.start() == cue.end()
                        && next.url().equals(cue.url())
                        && Math.abs(next.playback().seek() - cue.sourceTime(cue.end())) < 0.1);
  }
}
