package io.effing.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaTest {
  @TempDir Path folder;

  private Path make(String name, String graph, String options) throws IOException {
    return Clips.ffmpeg(("-f lavfi -i " + graph + " " + options).strip(), folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a b.mp4 | color=s=64x48:r=25:d=2[out0];sine=d=2[out1] | -shortest | 2 s of 64x48 at 25 fps with sound
      a.mkv | color=s=64x48:r=30000/1001:d=2 | -an | 2 s of 64x48 at 29.97 fps
      a.ts | color=s=64x48:r=30:d=2[out0];sine=d=2[out1] | -shortest | 2 s of 64x48 at 30 fps with sound
      wide.mp4 | color=s=64x48:r=10:d=1,setsar=2 | -an | 1 s of 128x48 at 10 fps
      a.gif | testsrc=s=64x48:r=5:d=1 | -an | 1 s of 64x48 at 5 fps
      a.webp | testsrc=s=64x48:r=5:d=1 | -c:v libwebp_anim | 1 s of 64x48 at 5 fps
      a.wav | sine=d=1.5 | -vn | 1.5 s with sound
      a.flac | sine=d=1.5 | -vn | 1.5 s with sound
      a.jpg | color=s=64x48 | -frames:v 1 | 0 s of 64x48 at 0 fps
      """)
  void itTellsWhatAFileHolds(String name, String graph, String options, String expected)
      throws IOException {
    assertThat(Media.probe(make(name, graph, options))).hasToString(expected);
  }

  @Test
  void aPhonesVideoIsUpright() throws IOException {
    Media media = Media.probe(Clips.turned(make("a.mp4", "color=s=64x48:d=1", "")));

    assertThat(List.of(media.width(), media.height())).containsExactly(48, 64);
  }

  @Test
  void aLengthThatTheHeaderLacksIsCountedAndACoverIsNoPicture() throws IOException {
    Path cover = make("cover.png", "color=s=16x16", "-frames:v 1");
    Path song =
        Clips.ffmpeg(
            "-f lavfi -i aevalsrc='gt(t,8)*random(0)':d=10 -i",
            cover,
            "-map 0 -map 1 -c:v copy -q:a 2 -write_xing 0",
            folder.resolve("a.mp3"));

    Media media = Media.probe(song);

    assertThat(media.duration()).isCloseTo(10, within(0.06));
    assertThat(media.hasPicture()).isFalse();
    assertThat(media.hasSound()).isTrue();
  }

  @Test
  void aUrlIsFetchedOnceAndItsFileOutlastsTheCall() throws IOException {
    byte[] clip = Files.readAllBytes(make("a.mp4", "color=white:s=16x16:d=1", ""));
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/clip",
        exchange -> {
          try (exchange) {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, clip.length);
            exchange.getResponseBody().write(clip);
          }
        });
    server.start();
    String base = "http://127.0.0.1:" + server.getAddress().getPort();
    try {
      int[] pixel = new int[1];
      Video.load(URI.create(base + "/clip")).withFps(5).frame(3).draw().readRow(0, 0, pixel);

      assertThat(pixel[0] & 0xff).isGreaterThan(250);
      assertThat(requests).hasValue(1);
      assertThatThrownBy(() -> Media.probe(URI.create(base + "/lost?token=secret")))
          .hasMessageContaining("404")
          .hasMessageNotContaining("secret");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aFailureNamesTheFileAndTheCause() throws IOException {
    Path page = Files.writeString(folder.resolve("a.mp4"), "<html>");
    Path text = Files.writeString(folder.resolve("b.mp4"), "not a video at all");

    assertThatThrownBy(() -> Media.probe(folder.resolve("lost")))
        .isExactlyInstanceOf(IOException.class)
        .hasMessage(folder.resolve("lost") + ": there is no such file or folder");
    assertThatThrownBy(() -> Media.probe(folder))
        .hasMessageEndingWith("it is a folder or a device");
    assertThatThrownBy(() -> Media.probe(page)).hasMessage(page + ": it is an HTML or XML page");
    assertThatThrownBy(() -> Media.probe(text))
        .hasMessageContaining("it is not a video that FFmpeg can read");
    assertThatThrownBy(() -> Media.probe(URI.create("a.mp4"))).hasMessageContaining("@MediaSource");
    assertThatThrownBy(() -> Sound.load(make("mute.mp4", "color=d=1", "")))
        .hasMessageEndingWith("mute.mp4: it has no sound");
    assertThatThrownBy(() -> Video.load(make("a.wav", "sine=d=1", "")))
        .hasMessageEndingWith("a.wav: it has no picture");
  }

  @Test
  void aSoundHasALevelAWaveformAndASpectrumAtEachTime() throws IOException {
    Sound sound =
        Sound.load(
            make(
                "a.wav",
                "aevalsrc='if(lt(t,1),0.5*sin(2*PI*100*t),0.1*sin(2*PI*5000*t))':s=44100:d=2",
                ""));

    assertThat(sound.duration()).isCloseTo(2, within(0.001));
    assertThat(DoubleStream.of(-1, 0.5, 1.5, 3).map(sound::level).toArray())
        .containsExactly(new double[] {0, 0.354, 0.071, 0}, within(0.002));
    assertThat(sound.waveform(0.5, 0.51, 2))
        .containsExactly(new double[] {0.5, -0.5}, within(0.01));
    assertThat(DoubleStream.of(sound.waveform(-1.01, 2.99, 4)).map(Math::abs).limit(2).toArray())
        .containsExactly(new double[] {0, 0.5}, within(0.01));
    assertThat(sound.spectrum(0.5, 4)).containsExactly(new double[] {0.9, 0, 0, 0}, within(0.03));
    assertThat(sound.spectrum(1.5, 4)).containsExactly(new double[] {0, 0, 0, 0.667}, within(0.03));
  }
}
