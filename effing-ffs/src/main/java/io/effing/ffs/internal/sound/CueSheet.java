package io.effing.ffs.internal.sound;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Timeline;
import io.effing.ffs.internal.plan.Playback;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.sound.DecodedSound;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Lists all that is heard in a composition: its audios, and the sound of its videos. */
final class CueSheet {
  private final Effie effie;
  private final Timeline timeline;
  private final FrameRate rate;
  private final List<SoundCue> cues = new ArrayList<>();

  /**
   * A segment or the whole video, in samples.
   *
   * @param next where the next segment starts, which is before the end if there is a transition
   */
  private record Stretch(long start, long next, long end) {}

  private CueSheet(Effie effie, Timeline timeline, FrameRate rate) {
    this.effie = effie;
    this.timeline = timeline;
    this.rate = rate;
  }

  static List<SoundCue> of(Effie effie, Timeline timeline, FrameRate rate) {
    CueSheet sheet = new CueSheet(effie, timeline, rate);
    sheet.addAll(effie.segments());
    return sheet.cues;
  }

  private void addAll(List<Segment> segments) {
    int count = segments.size();
    for (int i = 0; i < count; i++) {
      Segment segment = segments.get(i);
      String pointer = "/segments/" + i;
      Stretch stretch = stretch(i, i, count);
      addAudios(pointer, segment.audio(), segment.sounds(), stretch, true);
      addLayers(pointer + "/layers/", segment.layers(), stretch);
      segment.background().ifPresent(own -> addBackground(pointer, own, stretch.start(), stretch));
    }
    for (int first = 0; first < count; first++) {
      int last = first - 1;
      while (last + 1 < count && segments.get(last + 1).background().isEmpty()) {
        last++;
      }
      if (last >= first) {
        addBackground("", effie.background(), 0, stretch(first, last, count));
        first = last;
      }
    }
    // Music is often longer than its video. But what other sound ducks under is a voice.
    boolean hasDucking =
        Stream.concat(effie.audio().stream(), effie.sounds().stream())
            .anyMatch(audio -> audio.duck().isPresent());
    Stretch whole = stretch(0, count - 1, count);
    addAudios("", effie.audio(), effie.sounds(), whole, hasDucking);
    addLayers("/overlays/", effie.overlays(), whole);
  }

  private Stretch stretch(int first, int last, int count) {
    long end = timeline.endFrame(last);
    return new Stretch(
        sample(timeline.startFrame(first)),
        sample(last + 1 < count ? timeline.startFrame(last + 1) : end),
        sample(end));
  }

  private void addAudios(
      String pointer,
      Optional<Audio> audio,
      List<Audio> sounds,
      Stretch stretch,
      boolean mayBeSpeech) {
    audio.ifPresent(first -> addAudio(pointer + "/audio", first, stretch, mayBeSpeech));
    for (int i = 0; i < sounds.size(); i++) {
      addAudio(pointer + "/sounds/" + i, sounds.get(i), stretch, mayBeSpeech);
    }
  }

  private void addAudio(String pointer, Audio audio, Stretch stretch, boolean mayBeSpeech) {
    long start = stretch.start() + DecodedSound.samples(audio.delay());
    long end =
        Math.min(
            stretch.next(),
            start + DecodedSound.samples(audio.duration().orElse(Double.POSITIVE_INFINITY)));
    boolean isWhole =
        mayBeSpeech
            && !audio.loop()
            && audio.duration().isEmpty()
            && audio.duck().isEmpty()
            && audio.fadeOut() == 0;
    add(
        new SoundCue(
            pointer,
            effie.resolve(audio.source()),
            isWhole ? SoundCue.Kind.WHOLE : SoundCue.Kind.EXCERPT,
            Playback.of(audio),
            start,
            start,
            end,
            new SoundCue.Envelope(
                audio.volume() * Math.pow(10, audio.gain() / 20),
                DecodedSound.samples(audio.fadeIn()),
                DecodedSound.samples(audio.fadeOut())),
            audio.duck()));
  }

  private void addLayers(String list, List<Layer> layers, Stretch stretch) {
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      long began = stretch.start() + DecodedSound.samples(Math.max(-1e9, layer.delay()));
      long start =
          Math.max(
              began, stretch.start() + DecodedSound.samples(Math.max(0, layer.from().orElse(0))));
      long end =
          Math.min(
              stretch.end(),
              stretch.start()
                  + DecodedSound.samples(
                      Math.max(0, layer.until().orElse(Double.POSITIVE_INFINITY))));
      addFootage(
          list + i,
          layer.source(),
          Playback.of(layer),
          layer.volume(),
          began,
          new Stretch(start, Math.min(end, stretch.next()), end));
    }
  }

  private void addBackground(String parent, Background background, long began, Stretch stretch) {
    if (background instanceof Background.Video video) {
      addFootage(
          parent + "/background",
          video.source(),
          Playback.of(video),
          video.volume(),
          began,
          stretch);
    }
  }

  /** It is heard as long as it shows, and so fades out over a transition. */
  private void addFootage(
      String pointer, String source, Playback playback, double volume, long began, Stretch heard) {
    if (volume > 0) {
      add(
          new SoundCue(
              pointer,
              effie.resolve(source),
              SoundCue.Kind.FOOTAGE,
              playback,
              began,
              heard.start(),
              heard.end(),
              new SoundCue.Envelope(volume, 0, heard.end() - heard.next()),
              OptionalDouble.empty()));
    }
  }

  private void add(SoundCue cue) {
    if (cue.start() < cue.end()) {
      cues.add(cue);
    }
  }

  private long sample(long frame) {
    return rate.ticks(frame, DecodedSound.RATE);
  }
}
