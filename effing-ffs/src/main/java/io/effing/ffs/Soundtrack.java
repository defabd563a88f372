package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import io.effing.effie.Audio;
import io.effing.effie.Effie;
import io.effing.effie.Segment;
import io.effing.effie.Timeline;
import io.effing.media.internal.decode.DecodedSound;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Collectors;

/**
 * Mixes all sound once, for the whole video, so there are no seams in it.
 *
 * <p>The mixing is done here, a second at a time, so that a thousand segments need no more memory
 * or open files than one. FFmpeg only limits and encodes the result.
 */
final class Soundtrack {
  private final Job job;
  private final long length;
  private final List<Cue> cues = new ArrayList<>();
  private final Map<String, Future<DecodedSound>> decoded = new HashMap<>();

  /** An audio's place in the video, in samples. */
  private record Cue(SourceRef origin, Audio audio, long start, long end) {
    double seek() {
      return Math.max(0, audio.seek());
    }
  }

  private record Clip(
      DecodedSound pcm, long start, long end, long seek, double volume, long fadeIn, long fadeOut) {
    double gainAt(long sample) {
      double rising = sample - start < fadeIn ? (double) (sample - start) / fadeIn : 1;
      double falling = end - sample < fadeOut ? (double) (end - sample) / fadeOut : 1;
      return volume * rising * falling / 32768;
    }
  }

  /** Starts fetching and decoding the sources. */
  Soundtrack(Job job, Effie effie, Timeline timeline, FrameRate rate, SourceLoader sources) {
    this.job = job;
    length = rate.ticks(timeline.frameCount(), DecodedSound.RATE);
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
        long end =
            i + 1 < segments.size()
                ? rate.ticks(timeline.startFrame(i + 1), DecodedSound.RATE)
                : length;
        cues.add(
            new Cue(
                new SourceRef("/segments/" + i + "/audio/source", effie.resolve(audio.source())),
                audio,
                rate.ticks(timeline.startFrame(i), DecodedSound.RATE),
                end));
      }
    }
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
                              cue.seek() + (double) (cue.end() - cue.start()) / DecodedSound.RATE)
                      .max()
                      .orElseThrow();
              decoded.put(url, sources.sound(uses.get(0).origin(), from, to));
            });
  }

  /** Returns a file with the encoded track, which is silent if the composition has no sound. */
  Path encode(EncoderSettings encoding) throws IOException {
    List<Clip> clips = new ArrayList<>();
    for (Cue cue : cues) {
      Audio audio = cue.audio();
      DecodedSound pcm = Waits.await(requireNonNull(decoded.get(cue.origin().url())));
      clips.add(
          new Clip(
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
    if (clips.size() > 1) { // one alone is never louder than its source
      args.add("-af", Filter.of("alimiter", "limit", 0.98, "level", 0, "latency", 1).text());
    }
    String key = VideoRender.key(job, List.of("sound", args, length, clips));
    return job.cache.make(
        key,
        () -> {
          Path file = job.folder.newFile();
          job.ffmpeg
              .prepare(args.add(file))
              .feeding(out -> mix(clips, out))
              .run()
              .check("encode the sound");
          return file;
        });
  }

  private void mix(List<Clip> clips, OutputStream out) throws IOException {
    float[] mix = new float[2 * DecodedSound.RATE];
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * mix.length).order(ByteOrder.LITTLE_ENDIAN);
    for (long start = 0; start < length; start += DecodedSound.RATE) {
      long end = Math.min(length, start + DecodedSound.RATE);
      Arrays.fill(mix, 0);
      for (Clip clip : clips) {
        if (clip.start() < end && clip.end() > start) {
          add(clip, start, end, mix);
        }
      }
      bytes.asFloatBuffer().put(mix);
      out.write(bytes.array(), 0, 2 * Float.BYTES * (int) (end - start));
    }
  }

  /** Mono goes to both sides at its full level. */
  private static void add(Clip clip, long start, long end, float[] mix) throws IOException {
    long from = Math.max(start, clip.start());
    int channels = clip.pcm().channels();
    short[] samples =
        clip.pcm()
            .read(clip.seek() + from - clip.start(), (int) (Math.min(end, clip.end()) - from));
    int offset = (int) (from - start);
    for (int i = 0; i < samples.length / channels; i++) {
      float gain = (float) clip.gainAt(from + i);
      mix[2 * (offset + i)] += gain * samples[channels * i];
      mix[2 * (offset + i) + 1] += gain * samples[channels * i + channels - 1];
    }
  }
}
