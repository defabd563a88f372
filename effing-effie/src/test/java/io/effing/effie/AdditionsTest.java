package io.effing.effie;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdditionsTest {
  private static final String URL = "https://example.com/a";

  private static final String ALL =
      """
      {"width":640,"height":360,"fps":30,
       "sources":{"logo":"https://example.com/logo","music":"https://example.com/music"},
       "background":{"type":"video","source":"https://example.com/b","seek":1,"speed":2,"loop":false,
                     "volume":0.5,"fit":"blur","focus":[0,1],"zoom":[1,1.5]},
       "audio":{"source":"#music","loop":true,"duck":0.2},
       "sounds":[{"source":"https://example.com/s","delay":1,"duration":2,"gain":6,"speed":1.5}],
       "overlays":[{"type":"image","source":"#logo","anchor":"top-right","x":10,"y":20,"width":64,"opacity":0.5}],
       "subtitles":[{"source":"https://example.com/t","language":"pt-BR"}],
       "segments":[
        {"duration":3,"layers":[
          {"type":"video","source":"https://example.com/v","width":100,"height":50,"fit":"contain","radius":8,
           "seek":2,"speed":0.5,"loop":true,"volume":1,
           "motion":{"type":"keyframes","frames":[{"at":0,"x":-50,"opacity":0},{"at":1,"x":0,"y":4,"opacity":1,"easing":"easeOutBack"}]}}],
         "sounds":[{"source":"https://example.com/voice"},{"source":"#music","duck":0.1}]},
        {"duration":2,"layers":[],"background":{"type":"none"}}]}""";

  @Test
  void aCustomTransitionKeepsItsParametersAndItsPicturesAreSources() {
    Transition luma =
        Transition.custom("gl:luma", 1)
            .withParam("soft", 0.5)
            .withParam("at", 0, 1)
            .withPicture("luma", "#map");
    Effie effie = one().source("map", URL).segment(Segment.of(2).withTransition(luma)).build();

    assertThat(luma)
        .hasToString(
            """
        {"type":"custom","duration":1,"name":"gl:luma","params":{"at":[0,1],"luma":{"source":"#map"},"soft":0.5}}""");
    assertThat(Effie.parse(effie.toJson())).isEqualTo(effie);
    assertThat(luma.params()).isEqualTo(Map.of("soft", 0.5, "at", List.of(0.0, 1.0)));
    assertThat(effie.sourceUrls()).containsExactly(URL);
    assertThat(Additions.of(effie.json))
        .anyMatch(issue -> issue.toString().startsWith("/segments/1/transition/type"));
    assertThatThrownBy(() -> Effie.parse(effie.toJson().replace("#map", "file:///a")))
        .hasMessageContaining("/segments/1/transition/params/luma/source");
    assertThatThrownBy(() -> Effie.parse(effie.toJson().replace("[0,1]", "[0,\"a\"]")))
        .hasMessageContaining("/segments/1/transition/params/at/1: must be a number");
    assertThatThrownBy(() -> Effie.parse(effie.toJson().replace("\"name\":\"gl:luma\",", "")))
        .hasMessageContaining("/segments/1/transition/name: is required");
    assertThatThrownBy(() -> Transition.fade(1).withParam("a", 1))
        .hasMessageContaining("only a custom transition");
  }

  private static Effie.Builder one(Layer... layers) {
    return Effie.builder(640, 360, 30).segment(Segment.of(2, layers));
  }

  @Test
  void theBuildersWriteEveryKey() {
    Layer guest =
        Layer.video("https://example.com/v")
            .withSize(100, 50)
            .withFit(Fitting.CONTAIN)
            .withRadius(8)
            .withSeek(2)
            .withSpeed(0.5)
            .withLoop(true)
            .withVolume(1)
            .withMotion(
                Motion.keyframes(
                    Keyframe.at(0).withX(-50).withOpacity(0),
                    Keyframe.at(1).withX(0).withY(4).withOpacity(1).withEasing("easeOutBack")));

    Effie effie =
        Effie.builder(640, 360, 30)
            .source("logo", "https://example.com/logo")
            .source("music", "https://example.com/music")
            .background(
                Background.video("https://example.com/b")
                    .withSeek(1)
                    .withSpeed(2)
                    .withLoop(false)
                    .withVolume(0.5)
                    .withFit(Fitting.BLUR)
                    .withFocus(0, 1)
                    .withZoom(1, 1.5))
            .audio(Audio.of("#music").withLoop(true).withDuck(0.2))
            .sound(
                Audio.of("https://example.com/s")
                    .withDelay(1)
                    .withDuration(2)
                    .withGain(6)
                    .withSpeed(1.5))
            .overlay(
                Layer.image("#logo")
                    .withPlace(Anchor.TOP_RIGHT, 10, 20)
                    .withWidth(64)
                    .withOpacity(0.5))
            .subtitleTrack(SubtitleTrack.of("https://example.com/t").withLanguage("pt-BR"))
            .segment(
                Segment.of(3, guest)
                    .withSounds(
                        Audio.of("https://example.com/voice"), Audio.of("#music").withDuck(0.1)))
            .segment(Segment.of(2).withBackground(Background.none()))
            .build();

    assertThat(effie).isEqualTo(Effie.parse(ALL)).isEqualTo(effie.toBuilder().build());
    assertThat(effie.warnings()).isEmpty();
    assertThat(effie.hasCover()).isFalse();
    assertThatThrownBy(effie::cover).hasMessage("the composition has no cover");
    assertThat(effie.usedSources())
        .map(Source::toString)
        .containsExactly(
            "video at /background/source",
            "audio at /audio/source",
            "audio at /sounds/0/source",
            "image at /overlays/0/source",
            "subtitles at /subtitles/0/source",
            "audio at /segments/0/sounds/0/source",
            "video at /segments/0/layers/0/source");
  }

  @Test
  void everyAdditionIsListed() {
    assertThat(
            Effie.parse(ALL).additions().stream()
                .map(EffieIssue::pointer)
                .collect(joining(" "))
                .replace("/segments/0/layers/0", "L"))
        .isEqualTo(
            "/cover /overlays /sounds /subtitles /background/fit /background/focus /background/zoom"
                + " /background/speed /background/loop /background/volume /audio/loop /audio/duck"
                + " /segments/0/sounds L/type L/width L/height L/fit L/radius L/seek L/speed L/loop"
                + " L/volume L/motion/type /segments/1/background/type");
  }

  @Test
  void emptyListsLeaveACompositionPortableAndACopyLeavesItsOriginalAlone() {
    Effie plain =
        one().cover(URL).overlays(List.of()).segments(List.of(Segment.of(1).withSounds())).build();
    Effie full = Effie.parse(ALL);

    assertThat(full.toBuilder().overlay(Layer.image(URL)).build().overlays()).hasSize(2);

    assertThat(full.overlays()).hasSize(1);
    assertThat(plain.additions()).isEmpty();
  }

  @Test
  void segmentsAndTheirJoinCarryEverythingOnce() {
    Effie effie = Effie.parse(ALL);

    Effie first = effie.forSegment(0);
    Effie join = effie.forJoin(List.of(URL + 0, URL + 1));

    assertThat(List.of(first.overlays(), first.sounds(), first.subtitleTracks()))
        .allMatch(List::isEmpty);
    assertThat(first.sources()).isEmpty();
    assertThat(first.segments().get(0).layers()).isEqualTo(effie.segments().get(0).layers());
    assertThat(first.segments().get(0).sounds())
        .containsExactly(Audio.of("https://example.com/voice"));
    assertThat(((Background.Video) effie.forSegment(1).background()).seek()).isEqualTo(1 + 3 * 2);
    assertThat(join.overlays()).isEqualTo(effie.overlays());
    assertThat(join.sounds()).isEqualTo(effie.sounds());
    assertThat(join.subtitleTracks()).isEqualTo(effie.subtitleTracks());
    assertThat(join.segments().get(0).sounds()).containsExactly(Audio.of("#music").withDuck(0.1));
    assertThat(join.segments().get(1).background()).contains(Background.none());
    assertThat(join.segments().get(1).layers())
        .containsExactly(Layer.video("#__segment_1").withSize(640, 360));
    assertThat(Effie.parse(join.toJson())).isEqualTo(join);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "opacity":0.5 | "volume":0.5 | /overlays/0/volume: must be left out unless the layer's type is video
      "opacity":0.5 | "loop":true | /overlays/0/loop: must be left out unless the layer's type is video or animation
      "zoom":[1,1.5] | "zoom":[1] | /background/zoom: must be an array of two numbers, from and to, got an array
      "fit":"blur" | "fit":"fill" | /background/fit: must be one of cover, contain, blur, got "fill"
      "duck":0.2 | "duck":2 | /audio/duck: must be a number from 0 to 1, got 2
      "pt-BR" | "Dutch" | /subtitles/0/language: must be a language tag
      "at":0 | "at":2 | /segments/0/layers/0/motion/frames/1/at: must be at least 2, that of the keyframe before, got 1
      easeOutBack | wobbly | /segments/0/layers/0/motion/frames/1/easing: must be linear, ease-in
      "#logo" | "#lost" | /overlays/0/source: must name a key of sources
      https://example.com/t | file:t.srt | /subtitles/0/source: must be an http:, https: or data: URL; local files
      """)
  void aBadValueIsNamed(String good, String bad, String message) {
    assertThatThrownBy(() -> Effie.parse(ALL.replace(good, bad)))
        .isInstanceOf(InvalidEffieException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void withersRefuseWhatTheSchemaWould() {
    assertThatThrownBy(() -> Layer.image(URL).withVolume(1))
        .hasMessage("volume needs a layer of type video, got image");
    assertThatThrownBy(() -> Layer.image(URL).withFit(Fitting.BLUR))
        .hasMessage("fit must be one of cover, contain, fill, got blur");
    assertThatThrownBy(() -> Background.image(URL).withZoom(0.5, 1))
        .hasMessage("zoom must be from 1 to 100, got 0.5");
    assertThatThrownBy(() -> Motion.keyframes(Keyframe.at(1), Keyframe.at(0)))
        .hasMessageStartingWith("at must be at least 1");
    assertThatThrownBy(() -> Keyframe.at(0).withEasing("wobbly"))
        .hasMessageContaining("\"wobbly\"");
  }

  @Test
  void keyframesLastUntilTheLastAndStretch() {
    Motion.Keyframes motion = Motion.keyframes(Keyframe.at(1), Keyframe.at(4));

    assertThat(motion.duration()).isEqualTo(4);
    assertThat(motion.withDuration(2).frames()).containsExactly(Keyframe.at(0.5), Keyframe.at(2));
  }

  @Test
  void aUriMayNameAFileButTheSameTextMayNot() {
    URI file = Path.of("logo.png").toUri();

    Effie effie = one(Layer.image(file).withWidth(10)).build();

    assertThat(effie.toBuilder().build().sourceUrls()).containsExactly(file.toString());
    assertThatThrownBy(() -> one(Layer.image(file.toString())).build())
        .hasMessageContaining("ALLOW_LOCAL_FILES");
    assertThatThrownBy(() -> Effie.parse(effie.toJson())).hasMessageContaining("ALLOW_LOCAL_FILES");
  }

  @Test
  void aFileIsGivenAsAPathAndItsNameAsTextSaysSo() {
    Path file = Path.of("my clip #1.mp4");

    Effie effie =
        one(Layer.video(file))
            .background(Background.image(file))
            .overlay(Layer.image(file))
            .overlay(Layer.animation(file))
            .segment(Segment.of(1).withBackground(Background.video(file)))
            .sound(Audio.of(file))
            .subtitleTrack(SubtitleTrack.of(file))
            .build();

    assertThat(effie.sourceUrls()).containsExactly(file.toUri().toString());
    assertThat(effie.overlays()).map(Layer::type).containsExactly("image", "animation");
    assertThatThrownBy(() -> Layer.video("clip.mp4")).hasMessageContaining("a Path for a file");
  }

  @Test
  void surprisesAreWarnedOf() {
    Layer layer = Layer.image(URL);

    Effie effie =
        one(
                layer.withPlace(Anchor.TOP_LEFT, 640, 0),
                layer.withPlace(Anchor.BOTTOM, 0, -20).withHeight(20),
                layer.withPlace(Anchor.BOTTOM, 0, -20),
                layer.withPlace(Anchor.TOP_LEFT, 640, 0).withMotion(Motion.slide(Direction.RIGHT)))
            .overlay(layer.withDelay(2))
            .sound(Audio.of(URL).withDelay(2))
            .sound(Audio.of(URL).withDuration(3))
            .build();

    assertThat(effie.warnings())
        .map(EffieIssue::toString)
        .containsExactly(
            "/sounds/0/delay: leaves the sound no time, so it is never heard",
            "/sounds/1/duration: runs past the video's end",
            "/overlays/0/delay: is not before the video's end, so the layer is never visible",
            "/segments/0/layers/0: lies wholly outside the frame",
            "/segments/0/layers/1: lies wholly outside the frame");
  }
}
