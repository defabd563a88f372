package io.effing.ffs;

import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.url;
import static io.effing.ffs.Sound.LEFT;
import static io.effing.ffs.Sound.RIGHT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import io.effing.media.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files with several tracks, with gaps, and with formats and timestamps that change midway. */
class RecordingTest {
  @RegisterExtension final Lab lab = new Lab();

  private static String beep(double at, double length) {
    return "aevalsrc='0.5*sin(2*PI*1000*t)*between(t,"
        + at
        + ","
        + at
        + "+0.1)':s=48000:n=960:d="
        + length;
  }

  private static String flash(double at, double length) {
    return "color=black:s=32x32:r=25:d="
        + length
        + ",drawbox=c=white:t=fill:enable='between(t,"
        + at
        + "-0.01,"
        + at
        + "+0.05)'";
  }

  private static Effie.Builder playing(Path clip, double seconds) {
    return effie(32, 32, 25)
        .background(Background.video(url(clip)).withVolume(1).withLoop(false))
        .segment(Segment.of(seconds));
  }

  private Sound heard(Audio audio, double seconds) throws IOException {
    Effie effie =
        effie(16, 16, 10)
            .audio(audio)
            .segment(Segment.of(seconds))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    Path wav = lab.file(".wav");
    assertThat(lab.renderer().build().render(effie, wav).warnings()).isEmpty();
    return lab.sound(wav);
  }

  private Path joined(Path... parts) throws IOException {
    Path whole = lab.file(".bin");
    for (Path part : parts) {
      Files.write(
          whole, Files.readAllBytes(part), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    return whole;
  }

  private static List<Double> flashes(List<Frame> frames) {
    return IntStream.range(1, frames.size())
        .filter(i -> frames.get(i).level() > 128 && frames.get(i - 1).level() <= 128)
        .mapToObj(i -> i / 25.0)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({".mp4,aac", ".mkv,aac", ".ts,mp2", ".flv,aac", ".wmv,wmav2", ".mov,pcm_s16le"})
  void tracksThatStartApartStayInStep(String extension, String codec) throws IOException {
    for (double late : new double[] {0.8, -0.8}) {
      double picture = Math.max(0, late);
      double sound = Math.max(0, -late);
      Path clip = lab.file(extension);
      lab.ffmpeg(
          "-itsoffset " + picture + " -f lavfi -i " + flash(1.6 - picture, 2.4 - picture),
          "-itsoffset " + sound + " -f lavfi -i " + beep(1.6 - sound, 2.4 - sound),
          "-fps_mode passthrough -c:a " + codec,
          clip);

      Path video = lab.renderFile(playing(clip, 2), Lab.FINE);

      assertThat(lab.sound(video).onset(0, 0.2))
          .isCloseTo(flashes(lab.frames(video)).get(0), within(0.045));
    }
  }

  @ParameterizedTest
  @CsvSource({".mp3,-id3v2_version 0 -write_xing 0", ".aac,", ".ts,-c:a aac"})
  void aChangeOfRateAndChannelsPlaysStraightOn(String extension, String options)
      throws IOException {
    String more = options == null ? "" : " " + options;
    Path both =
        joined(
            lab.make(extension, "aevalsrc='0.5*sin(2*PI*400*t)':s=24000:d=1", "-ac 1" + more),
            lab.make(extension, "aevalsrc='0.5*sin(2*PI*800*t)|0':s=44100:d=1", "-ac 2" + more));

    Sound sound =
        lab.sound(
            lab.renderFile(
                effie(16, 16, 10).audio(Audio.of(url(both))).segment(Segment.of(3)), Lab.FINE));

    assertThat(sound.tone(RIGHT, 400, 0.2, 0.9)).isCloseTo(0.5, within(0.05));
    assertThat(sound.tone(LEFT, 800, 1.25, 2)).isCloseTo(0.5, within(0.05));
    assertThat(sound.tone(RIGHT, 800, 1.25, 2)).isLessThan(0.02);
    assertThat(sound.peak(2.3, 2.9)).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({
    ".mka,libopus,0.57",
    ".mka,libopus,0.51",
    ".mka,flac -frame_size 960,0.57",
    ".m4a,aac,0.57",
    ".ts,aac,1.2"
  })
  void whatFollowsMissingPacketsStaysInPlace(String extension, String codec, double until)
      throws IOException {
    Path lossy =
        lab.make(
            extension,
            beep(1.6, 2.5),
            "-c:a "
                + codec
                + " -bsf:a noise=drop=between(pts*tb\\,0.49\\,"
                + until
                + ") -pes_payload_size 0");

    assertThat(heard(Audio.of(url(lossy)), 2.6).onset(0, 0.2))
        .isCloseTo(1.6, within(codec.equals("aac") ? 0.025 : 0.005));
  }

  @Test
  void timestampsThatJitterDoNotClick() throws IOException {
    Path call =
        lab.make(
            ".mka",
            "aevalsrc='0.5*sin(2*PI*330*t)':s=48000:n=960:d=2",
            "-c:a pcm_s16le -bsf:a setts=ts=TS+mod(N*7\\,17)/1000/TB");

    assertThat(heard(Audio.of(url(call)), 2.1).largestStep(0.05, 1.9)).isLessThan(0.025);
  }

  @ParameterizedTest
  @CsvSource({".ts,0", ".ts,1000", ".mpg,0", ".flv,0"})
  void recordingsThatWereJoinedFollowOn(String extension, int offset) throws IOException {
    String options =
        "-f lavfi -i "
            + beep(0.6, 1.2)
            + " -c:v "
            + (extension.equals(".mpg") ? "mpeg2video" : "libx264")
            + " -g 10 -output_ts_offset ";
    Path first = lab.make(extension, flash(0.6, 1.2), options + 0);
    Path second = lab.make(extension, flash(0.6, 1.2), options + offset);
    if (extension.equals(".flv")) { // as a stream that reconnects, with no second header
      byte[] tags = Files.readAllBytes(second);
      Files.write(second, Arrays.copyOfRange(tags, 13, tags.length));
    }

    Path video = lab.renderFile(playing(joined(first, second), 2.4), Lab.FINE);

    List<Double> flashes = flashes(lab.frames(video));
    assertThat(flashes).hasSize(2);
    assertThat(flashes.get(1)).isCloseTo(1.8, within(0.1));
    assertThat(lab.sound(video).onset(1.2, 0.2)).isCloseTo(flashes.get(1), within(0.06));
  }

  @ParameterizedTest
  @CsvSource({"160,240,40", "320,120,40", "80,60,80", "320,240,20"})
  void aPictureThatChangesSizeKeepsItsShape(int width, int height, int side) throws IOException {
    String square =
        "color=blue:s=%s:r=10:d=1,drawbox=x=(iw-40)/2:y=(ih-40)/2:w=40:h=40:c=white:t=fill";
    Path clip =
        joined(
            lab.make(".ts", square.formatted("160x120"), "-c:v libx264 -bf 0"),
            lab.make(
                ".ts",
                square.formatted(width + "x" + height),
                "-c:v libx264 -bf 0 -output_ts_offset 1"),
            lab.make(".ts", square.formatted("160x120"), "-c:v libx264 -bf 0 -output_ts_offset 2"));

    List<Frame> frames =
        lab.render(
            effie(160, 120, 10).background(Background.video(url(clip))).segment(Segment.of(3)));

    assertThat(frames.get(15).brightBox())
        .containsExactly(80 - side / 2, 60 - side / 2, side, side);
    assertThat(frames.get(25).brightBox()).containsExactly(60, 40, 40, 40);
  }

  @ParameterizedTest
  @CsvSource({".mp4,0", ".mkv,0", ".mkv,default"})
  void theMainPictureIsTakenThoughAPreviewComesFirst(String extension, String preview)
      throws IOException {
    Path clip =
        lab.make(
            extension,
            "color=blue:s=16x16:r=1:d=1",
            "-f lavfi -i color=red:s=32x32:d=1 -map 0 -map 1 -disposition:v:1 default -disposition:v:0 "
                + preview);

    lab.render(playing(clip, 0.2)).get(2).assertCentre(RED);
  }

  @Test
  void theDefaultSoundThatDecodesIsTaken() throws IOException {
    Path clip =
        lab.make(
            ".mov",
            "color=s=32x32:d=1",
            "-f lavfi -i sine=300:d=1 -f lavfi -i sine=500:d=1 -f lavfi -i sine=700:d=1 -map 0 -map 1 -map 2 -map 3 -c:a aac -c:a:0 alac"
                + " -disposition:a:0 default -disposition:a:1 0 -disposition:a:2 default");
    Files.writeString(clip, Files.readString(clip, ISO_8859_1).replace("alac", "apac"), ISO_8859_1);

    assertThat(lab.sound(lab.renderFile(playing(clip, 1), Lab.FINE)).tone(LEFT, 700, 0.2, 0.8))
        .isGreaterThan(0.1);
  }

  /** One second of an orange, in the way of these options of scale and the encoder. */
  private Path orange(String extension, String size, String matrix, String range, String options)
      throws IOException {
    return lab.make(
        extension,
        "color=0xe06020:s=%s:r=10:d=1,format=rgb24,scale=out_color_matrix=%s:out_range=%s,format=yuv420p,setparams=colorspace=%2$s:range=%3$s"
            .formatted(size, matrix, range),
        "-colorspace %s -color_range %s -g 5 -c:v %s".formatted(matrix, range, options));
  }

  @ParameterizedTest
  @CsvSource({
    ".ts,libx264",
    ".mp4,libx264",
    ".mkv,libx264",
    ".ts,libx265 -x265-params log-level=none"
  })
  void coloursThatChangeMidwayAreFollowed(String extension, String codec) throws IOException {
    Path all =
        joined(
            orange(".ts", "64x48", "bt709", "tv", codec),
            orange(".ts", "96x48", "smpte170m", "pc", codec),
            orange(".ts", "64x48", "bt709", "tv", codec));
    Path clip = extension.equals(".ts") ? all : lab.file(extension);
    if (!clip.equals(all)) {
      lab.ffmpeg("-i", all, "-c copy", clip);
    }

    for (double seek : new double[] {0, 1.6}) {
      assertThat(
              lab.render(
                  effie(32, 24, 10)
                      .background(Background.video(url(clip)).withSeek(seek))
                      .segment(Segment.of(3.5))))
          .hasSize(35)
          .allSatisfy(frame -> frame.assertCentre(0xe06020));
    }
  }

  @ParameterizedTest
  @CsvSource({"libx264 -qp 1,64x48", "libx264 -qp 1,32x32", "mpeg2video -q 1,64x48"})
  void interlacingThatStartsMidwayIsUndone(String codec, String firstSize) throws IOException {
    String fields =
        "color=s=64x48:r=25:d=1,geq=lum='if(mod(Y+N,2),235,16)':cb=128:cr=128,setfield=tff";
    Path clip =
        joined(
            lab.make(".ts", "color=gray:r=25:d=1:s=" + firstSize, "-c:v " + codec),
            lab.make(".ts", fields, "-flags +ildct+ilme -c:v " + codec));

    Frame late =
        lab.render(effie(64, 48, 25).background(Background.video(url(clip))).segment(Segment.of(2)))
            .get(37);

    assertThat(Math.abs(late.level(30, 20) - late.level(30, 21))).isLessThan(130);
  }

  @ParameterizedTest
  @CsvSource({
    "-c:v libx264 -c:a aac -mpegts_start_pid 800",
    "-c:v mpeg2video -c:a mp2",
    "-c:v libx264 -c:a ac3 -mpegts_pmt_start_pid 99"
  })
  void joinedRecordingsMayDifferInTheirTracks(String other) throws IOException {
    String sound = "-f lavfi -i " + beep(0.6, 1.2) + " ";
    Path usual = lab.make(".ts", flash(0.6, 1.2), sound + "-c:v libx264 -c:a aac");
    Path clip = joined(usual, lab.make(".ts", flash(0.6, 1.2), sound + other), usual);

    Path video = lab.renderFile(playing(clip, 3.8), Lab.FINE);

    List<Double> flashes = flashes(lab.frames(video));
    assertThat(flashes).hasSize(3);
    assertThat(flashes.get(2)).isCloseTo(3, within(0.2));
    for (double flash : flashes) {
      assertThat(lab.sound(video).onset(flash - 0.4, 0.2)).isCloseTo(flash, within(0.06));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".mp4", ".mkv", ".ts"})
  void aSeekIntoGradualRefreshShowsWholeFrames(String extension) throws IOException {
    Path clip =
        lab.make(
            extension,
            "testsrc2=s=320x64:d=6,format=yuv420p",
            "-c:v libx264 -crf 10 -x264-params intra-refresh=1:keyint=50:scenecut=0");
    List<Frame> all =
        lab.render(
            effie(320, 64, 25).background(Background.video(url(clip))).segment(Segment.of(5)));

    List<Frame> late =
        lab.render(
            effie(320, 64, 25)
                .background(Background.video(url(clip)).withSeek(4.2))
                .segment(Segment.of(0.4)));

    assertThat(IntStream.range(0, 10))
        .allSatisfy(i -> assertThat(late.get(i).distance(all.get(105 + i))).isLessThan(1));
  }

  @Test
  void aPolyphonicRecordingPlaysItsFirstPair() throws IOException {
    Path file =
        lab.make(
            ".wav",
            "aevalsrc='0.5*sin(2*PI*500*t)|0.5*sin(2*PI*700*t)|0|0|0|0|0|0|0|0':s=48000:d=1",
            "");

    Sound sound = heard(Audio.of(url(file)), 1);

    assertThat(sound.tone(LEFT, 500, 0.2, 0.8)).isCloseTo(0.5, within(0.02));
    assertThat(sound.tone(RIGHT, 700, 0.2, 0.8)).isCloseTo(0.5, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({".h264,libx264", ".h264,libx264 -bf 0", ".hevc,libx265 -x265-params log-level=none"})
  void aBareStreamPlaysAtItsOwnRate(String extension, String codec) throws IOException {
    Path clip = lab.make(extension, flash(1.6, 2.4).replace("r=25", "r=50"), "-g 20 -c:v " + codec);

    assertThat(Media.probe(clip).duration()).isCloseTo(2.4, within(0.05));
    assertThat(
            flashes(
                lab.render(
                    effie(32, 32, 25)
                        .background(Background.video(url(clip)))
                        .segment(Segment.of(2.4)))))
        .containsExactly(1.6);
  }

  @Test
  void hundredsOfChaptersHideNothing() throws IOException {
    Path chapters =
        Files.writeString(
            lab.file(".txt"),
            IntStream.range(0, 700)
                .mapToObj(
                    i ->
                        "[CHAPTER]\nTIMEBASE=1/1000\nSTART="
                            + i
                            + "\nEND="
                            + (i + 1)
                            + "\ntitle="
                            + "Chapter ".repeat(9)
                            + "\n")
                .collect(Collectors.joining("", ";FFMETADATA1\n", "")));
    Path clip = lab.file(".mkv");
    lab.ffmpeg("-f lavfi -i color=blue:s=32x32:d=1 -i", chapters, "-map_chapters 1", clip);

    lab.render(playing(clip, 0.2)).get(2).assertCentre(BLUE);
  }

  @ParameterizedTest
  @CsvSource({
    ".mp4,-x264-params open-gop=1:keyint=12:bframes=3:b-adapt=0:scenecut=0",
    ".ts,-c:v libx264 -x264-params open-gop=1:keyint=14:bframes=3:b-adapt=0:scenecut=0",
    ".mkv,-c:v libx265 -x265-params log-level=none:keyint=14",
    ".ts,-c:v mpeg2video -bf 2"
  })
  void aSeekIntoAnOpenGroupOfPicturesIsNoDamage(String extension, String options)
      throws IOException {
    Path clip = lab.make(extension, "testsrc2=s=64x64:d=6,format=yuv420p", options);

    assertThat(
            lab.warnings(
                effie(32, 32, 25)
                    .segments(
                        DoubleStream.of(1.3, 2.1, 2.7, 3.5)
                            .mapToObj(
                                seek ->
                                    Segment.of(1)
                                        .withBackground(Background.video(url(clip)).withSeek(seek)))
                            .toList())))
        .isEmpty();
  }

  @Test
  void widePrimariesAreConverted() throws IOException {
    Path clip =
        lab.make(
            ".mp4",
            "color=0x4ea762:s=32x32:d=0.2,format=rgb24,scale=out_color_matrix=bt709,format=yuv420p,setparams=color_primaries=smpte432:colorspace=bt709",
            "-qp 0 -colorspace bt709 -color_primaries smpte432");

    lab.render(playing(clip, 0.2)).get(2).assertColor(16, 16, 0x14aa5a, 12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.5, 0.8, 2})
  void aSoundAtAnotherSpeedIsOnTime(double speed) throws IOException {
    Path file =
        lab.make(".wav", "anoisesrc=r=48000:d=1.4:seed=1,aeval='val(0)*between(t,0.8,1.2)'", "");

    Sound sound = heard(Audio.of(url(file)).withSpeed(speed), 1.5 / speed);

    assertThat(sound.middle()).isCloseTo(1 / speed, within(0.008 / Math.min(1, speed)));
  }

  @ParameterizedTest
  @ValueSource(strings = {".mp3", ".m4a", ".opus"})
  void aLoopKeepsItsQuietEndIfTheFileTellsItsLength(String extension) throws IOException {
    Path bar =
        lab.make(
            extension,
            "aevalsrc='0.5*sin(2*PI*1000*t)*(lt(t,0.1)+between(t,0.4,0.46))':s=48000:d=0.5",
            "");

    assertThat(heard(Audio.of(url(bar)).withLoop(true), 3).onset(2.48, 0.2))
        .isCloseTo(2.5, within(0.003));
  }

  @Test
  void hevcThatStartsBetweenKeyframesStaysInStep() throws IOException {
    byte[] whole =
        Files.readAllBytes(
            lab.make(
                ".ts",
                flash(3.6, 4.4),
                "-f lavfi -i "
                    + beep(3.6, 4.4)
                    + " -c:v libx265 -x265-params log-level=none:keyint=50:scenecut=0"));
    Path cut =
        Files.write(
            lab.file(".ts"), Arrays.copyOfRange(whole, whole.length / 188 / 6 * 188, whole.length));

    Path video = lab.renderFile(playing(cut, 4), Lab.FINE);

    assertThat(flashes(lab.frames(video)))
        .last()
        .satisfies(
            seen -> assertThat(lab.sound(video).onset(0, 0.2)).isCloseTo(seen, within(0.045)));
  }

  @Test
  void aTrackMayStartLongAfterTheOther() throws IOException {
    Path latePicture = lab.file(".ts");
    Path lateSound = lab.file(".ts");
    lab.ffmpeg(
        "-itsoffset 8 -f lavfi -i color=s=32x32:d=1 -f lavfi -i sine=d=9 -fps_mode passthrough -c:v libx264",
        latePicture);
    lab.ffmpeg(
        "-f lavfi -i color=s=32x32:d=9 -itsoffset 8 -f lavfi -i sine=d=1 -c:a aac", lateSound);

    assertThat(List.of(Media.probe(latePicture), Media.probe(lateSound)))
        .allMatch(media -> media.hasPicture() && media.hasSound());
  }

  @Test
  void aLateSeekInCompressedWavIsExact() throws IOException {
    Path wav = lab.make(".wav", beep(35.5, 37), "-c:a adpcm_ima_wav");

    assertThat(heard(Audio.of(url(wav)).withSeek(35), 2).onset(0, 0.2))
        .isCloseTo(0.5, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({".wav,quad", ".wav,5.1", ".mov,downmix"})
  void theFrontPairKeepsItsLevel(String extension, String layout) throws IOException {
    Path file =
        lab.make(
            extension,
            "aevalsrc='0.5*sin(2*PI*500*t)':s=48000:d=1,pan=" + layout + "|c0=c0|c1=c0",
            "-c:a pcm_s16le");

    assertThat(heard(Audio.of(url(file)), 1).tone(LEFT, 500, 0.2, 0.8))
        .isCloseTo(0.5, within(0.02));
  }
}
