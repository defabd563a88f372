package io.effing.ffs.internal.sound;

import static java.util.Objects.requireNonNull;

import io.effing.effie.Audio;
import io.effing.effie.Effie;
import io.effing.effie.Segment;
import io.effing.effie.Timeline;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.encode.OutputCache;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.media.internal.decode.DecodedSound;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Collectors;

/** All the sound of a video. It is mixed here, and FFmpeg only limits and encodes the result. */
public final class Soundtrack {

  private final long start;
  private final long end;
  private final boolean mayClip;
  private final List<Cue> cues = new ArrayList<>();
  private final Map<String, Future<DecodedSound>> decoded = new HashMap<>();

  /** An audio's place in the video, in samples. */
  private record Cue(SourceRef origin, Audio audio, long start, long end) {
    double seek() {
      return Math.max(0, audio.seek());
    }
  }

  /** Starts to get the sound between two times in a source. */
  public interface Sources {
    Future<DecodedSound> sound(SourceRef origin, double from, double to);
  }

  /** Starts fetching and decoding the sources that are heard in a part of the video. */
  public Soundtrack(
      Effie effie, Timeline timeline, FrameRate rate, Cuts.Range part, Sources sources) {
    start = rate.ticks(part.start(), DecodedSound.RATE);
    end = rate.ticks(part.end(), DecodedSound.RATE);
    long length = rate.ticks(timeline.frameCount(), DecodedSound.RATE);
    effie
        .audio()
        .ifPresent(
            audio ->
                cues.add(
                    new Cue(
                        new SourceRef("/audio/source", effie.resolve(audio.source())),
                        audio,
                        0,
                        length)));
    List<Segment> segments = effie.segments();
    for (int i = 0; i < segments.size(); i++) {
      Audio audio = segments.get(i).audio().orElse(null);
      if (audio != null) {
        long until =
            i + 1 < segments.size()
                ? rate.ticks(timeline.startFrame(i + 1), DecodedSound.RATE)
                : length;
        cues.add(
            new Cue(
                new SourceRef("/segments/" + i + "/audio/source", effie.resolve(audio.source())),
                audio,
                rate.ticks(timeline.startFrame(i), DecodedSound.RATE),
                until));
      }
    }
    mayClip = cues.size() > 1; // one alone is never louder than its source
    cues.removeIf(cue -> cue.end() <= start || cue.start() >= end);
    cues.stream()
        .collect(
            Collectors.groupingBy(
                cue -> cue.origin().url(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (url, uses) -> {
              double from = uses.stream().mapToDouble(Cue::seek).min().orElseThrow();
              double to =
                  uses.stream()
                      .mapToDouble(
                          cue ->
                              cue.seek()
                                  + (double) (Math.min(end, cue.end()) - cue.start())
                                      / DecodedSound.RATE)
                      .max()
                      .orElseThrow();
              decoded.put(url, sources.sound(uses.get(0).origin(), from, to));
            });
  }

  /** Returns a file with the encoded track, which is silent if the composition has no sound. */
  public Path encode(EncoderSettings encoding, Ffmpeg ffmpeg, WorkFolder folder, OutputCache cache)
      throws IOException {
    List<Mixer.Clip> clips = new ArrayList<>();
    for (Cue cue : cues) {
      Audio audio = cue.audio();
      DecodedSound pcm = Waits.await(requireNonNull(decoded.get(cue.origin().url())));
      clips.add(
          new Mixer.Clip(
              pcm,
              cue.start(),
              cue.end(),
              DecodedSound.samples(cue.seek()),
              audio.volume(),
              DecodedSound.samples(audio.fadeIn()),
              DecodedSound.samples(audio.fadeOut())));
    }
    Args args =
        new Args(
            "-f",
            "f32le",
            "-ar",
            DecodedSound.RATE,
            "-ac",
            2,
            "-i",
            "pipe:0",
            encoding.sound(clips.isEmpty()));
    if (mayClip) {
      args.add("-af", Filter.of("alimiter", "limit", 0.98, "level", 0, "latency", 1).text());
    }
    return cache.obtain(
        List.of("sound", args, start, end, clips),
        () -> {
          Path file = folder.newFile();
          ffmpeg
              .prepare(args.add(file))
              .feeding(out -> Mixer.mix(clips, start, end, out))
              .run()
              .check("encode the sound");
          return file;
        },
        () -> true);
  }
}
