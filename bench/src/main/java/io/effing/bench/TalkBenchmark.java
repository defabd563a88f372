package io.effing.bench;

import static java.util.stream.Collectors.joining;

import io.effing.effie.Audio;
import io.effing.effie.Effie;
import io.effing.effie.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A talk with a guest, captions, a logo and ducked music: beside one FFmpeg command, and at length.
 */
final class TalkBenchmark {
  private static final String PHONE =
      "/usr/share/forensics-samples/original-files/movie1/VID_20191220_170832.mp4";
  private static final String CAMERA =
      "/usr/lib/python3/dist-packages/imageio/resources/images/cockatoo.mp4";
  private static final String SENTENCE = "This sentence is spoken every five seconds";

  /** The mask of the guest's corners is worked out once, and the captions are libass's. */
  private static final String BY_HAND =
      """
      color=white:s=440x330:d=0.04,format=gray,geq='255*clip(48.5-hypot(max(abs(X-219.5)-172,0),max(abs(Y-164.5)-117,0)),0,1)'[mask];
      [1:v]fps=30,crop=ih*4/3:ih,scale=440:330,format=yuva420p[small];[small][mask]alphamerge[guest];
      [2:v]scale=160:-1[logo];
      [0:v][guest]overlay=W-w-48:48[both];[both][logo]overlay=48:48,subtitles=%s:force_style='Fontsize=19,Bold=1'[video];
      [0:a][1:a]amix=normalize=0,asplit[voices][key];
      [3:a]volume=0.5[music];[music][key]sidechaincompress=threshold=0.02:ratio=8[ducked];
      [voices][ducked]amix=normalize=0:duration=first,alimiter[sound]""";

  private TalkBenchmark() {}

  static void compare() throws IOException, InterruptedException {
    Path talk = footage("talk", PHONE, "1920:1080", 30, 1);
    Path guest = footage("guest", CAMERA, "1280:720", 30, 0.01);
    Path logo =
        made(
            "talk-logo.png",
            "-f",
            "lavfi",
            "-i",
            "testsrc2=s=400x400:alpha=200,format=rgba",
            "-frames:v",
            1);
    Path captions = captions(30);
    Path out = Workloads.FOLDER.resolve("out.mp4");
    List<Object> ours = recipe(talk, guest, captions, ",\"logo\":\"" + logo + '"');
    Rounds rounds = new Rounds();
    for (int i = 0; i < Measurement.RUNS; i++) {
      rounds.add(
          "one FFmpeg command",
          Measurement.of(
              Map.of(),
              Workloads.FFMPEG,
              "-y",
              "-i",
              talk,
              "-i",
              guest,
              "-i",
              logo,
              "-stream_loop",
              -1,
              "-i",
              music(),
              "-filter_complex",
              BY_HAND.formatted(captions),
              "-map",
              "[video]",
              "-map",
              "[sound]",
              "-t",
              30,
              "-c:v",
              "libx264",
              "-preset",
              "fast",
              "-crf",
              23,
              "-b:a",
              "128k",
              out.resolveSibling("by-hand.mp4")));
      rounds.add("ours, equal settings", Programs.effing(ours, Programs.FAST_AT_23));
      rounds.add("ours, defaults", Programs.effing(ours));
    }
    Main.print("program", "s", "times the command", "MB");
    for (String name : List.of("one FFmpeg command", "ours, equal settings", "ours, defaults")) {
      Main.print(
          name,
          rounds.summary(name).seconds(),
          rounds.ratio(name, "one FFmpeg command"),
          rounds.summary(name).megabytes());
    }
  }

  /** Memory, as the video gets longer and the sounds more. */
  static void length() throws IOException, InterruptedException {
    Main.print("job", "s", "MB");
    Path minute = footage("minute", CAMERA, "640:360", 60, 1);
    for (int minutes : new int[] {6, 60}) {
      Path talk =
          made(minutes + "-minutes.mp4", "-stream_loop", minutes - 1, "-i", minute, "-c", "copy");
      Measurement run =
          Programs.effing(
              recipe(talk, talk, captions(60 * minutes), ""),
              "--width=640",
              "--height=360",
              "--preset=ultrafast");
      Main.print("a talk of " + minutes + " minutes", run.seconds(), run.megabytes());
    }
    for (int count : new int[] {20, 200}) {
      Effie.Builder effie = Effie.builder(640, 360, 30).segment(Segment.of(60));
      for (int i = 0; i < count; i++) {
        effie.sound(
            Audio.of(
                    made("tone-" + i + ".flac", "-f", "lavfi", "-i", "sine=d=30:f=" + (200 + 5 * i))
                        .toUri())
                .withDelay(0.15 * i)
                .withVolume(0.1));
      }
      Path json = Files.writeString(Workloads.FOLDER.resolve("effie.json"), effie.build().toJson());
      Measurement run =
          Programs.effing(
              "ffs",
              "render",
              "--allow-local-files",
              "--no-cache",
              json,
              json.resolveSibling("out.mp4"));
      Main.print(count + " sounds of 30 s", run.seconds(), run.megabytes());
    }
  }

  private static List<Object> recipe(Path talk, Path guest, Path captions, String more)
      throws IOException, InterruptedException {
    String props =
        "{\"video\":\"%s\",\"guest\":\"%s\",\"captions\":\"%s\",\"music\":\"%s\"%s}"
            .formatted(talk, guest, captions, music(), more);
    return List.of(
        "render",
        "effie",
        "talk",
        "--no-cache",
        "--props=" + props,
        "-o",
        Workloads.FOLDER.resolve("out.mp4"));
  }

  /** A clip, repeated, with speech at a volume. */
  private static Path footage(String name, String clip, String size, int seconds, double volume)
      throws IOException, InterruptedException {
    Path speech = Files.createDirectories(Workloads.FOLDER).resolve("speech.wav");
    Measurement.of(Map.of(), "espeak-ng", "-w", speech, SENTENCE);
    return made(
        name + ".mp4",
        "-stream_loop",
        -1,
        "-i",
        clip,
        "-i",
        speech,
        "-map",
        "0:v",
        "-map",
        "1:a",
        "-t",
        seconds,
        "-vf",
        "fps=30,scale=" + size,
        "-af",
        "aresample=48000,volume=" + volume + ",apad=whole_dur=5,aloop=-1:240000",
        "-pix_fmt",
        "yuv420p",
        "-preset",
        "veryfast",
        "-crf",
        20,
        "-g",
        60);
  }

  private static Path music() throws IOException, InterruptedException {
    return made(
        "plucked.mp3",
        "-f",
        "lavfi",
        "-i",
        "aevalsrc='0.3*exp(-8*mod(t,0.25))*sin(2*PI*(330+55*mod(floor(4*t),4))*t)':d=8:c=stereo");
  }

  private static Path captions(int seconds) throws IOException {
    return Files.writeString(
        Workloads.FOLDER.resolve("captions.srt"),
        IntStream.range(0, seconds / 5)
            .mapToObj(
                i ->
                    (i + 1)
                        + "\n"
                        + time(5 * i)
                        + ",000 --> "
                        + time(5 * i + 2)
                        + ",700\n"
                        + SENTENCE
                        + "\n")
            .collect(joining("\n")));
  }

  private static String time(int seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private static Path made(String name, Object... args) throws IOException, InterruptedException {
    Path file = Workloads.FOLDER.resolve(name);
    if (!Files.exists(file)) {
      Measurement.of(
          Map.of(),
          Stream.of(new Object[] {Workloads.FFMPEG}, args, new Object[] {file})
              .flatMap(Stream::of)
              .toArray());
    }
    return file;
  }
}
