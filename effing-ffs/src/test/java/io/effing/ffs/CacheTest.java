package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpExchange;
import io.effing.annie.Annie;
import io.effing.effie.Audio;
import io.effing.effie.Effect;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.tween.Tween;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
  @RegisterExtension final Lab lab = new Lab();

  private final Site site = new Site();
  private Path cache;

  CacheTest() throws IOException {}

  @BeforeEach
  void nameCache() {
    cache = lab.file("cache");
  }

  @AfterEach
  void closeSite() {
    site.close();
  }

  private static byte[] title(int level) {
    return png(32, 32, (x, y) -> SOLID | grey(level));
  }

  /** One piece of 30 frames for each URL. */
  private static Effie titles(String... urls) {
    return effie(32, 32, 30)
        .segments(Stream.of(urls).map(url -> Segment.of(1, Layer.image(url))).toList())
        .build(EffieOption.ALLOW_LOCAL_FILES);
  }

  private Renderer.Builder cached() {
    return lab.renderer().allowPrivateAddresses(true).cache(cache);
  }

  private long reused(Effie effie, RenderOptions options) throws IOException {
    return cached().build().render(effie, lab.file(".mp4"), options).framesReused();
  }

  private int level(String url) throws IOException {
    return lab.frames(Files.write(lab.file(".png"), cached().build().frame(titles(url), 0, FINE)))
        .get(0)
        .level();
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.toList();
    }
  }

  @Test
  void onlyWhatChangedIsEncodedAgainWhereverItLiesAndWhateverItsUrl() throws IOException {
    Effie changed = titles(lab.store(title(30)), lab.store(title(10)), lab.store(title(99)));
    Path warm = lab.file(".mp4");

    assertThat(
            reused(titles(lab.store(title(10)), lab.store(title(20)), lab.store(title(30))), FINE))
        .isZero();
    assertThat(cached().build().render(changed, warm, FINE).framesReused()).isEqualTo(60);
    assertThat(warm).hasSameBinaryContentAs(lab.renderFile(changed.toBuilder(), FINE));
  }

  @Test
  void anythingThatDecidesThePixelsIsInTheKey() throws IOException {
    Path file = Files.write(lab.file(".png"), title(10));
    Effie effie = titles(url(file));
    Layer layer = Layer.image(url(file));
    reused(effie, FINE);

    assertThat(reused(effie, FINE)).isEqualTo(30);
    for (RenderOptions options :
        List.of(
            FINE.withCrf(2),
            FINE.withPreset("fast"),
            FINE.withScale(0.5),
            FINE.withFormat(Format.WEBM))) {
      assertThat(reused(effie, options)).isZero();
    }
    for (Layer other :
        List.of(
            layer.withUntil(0.5),
            layer.withMotion(Motion.shake()),
            layer.withEffects(Effect.fadeIn(0, 1)),
            layer.withEffects(Effect.saturateIn(0, 1)))) {
      assertThat(
              reused(
                  effie.toBuilder()
                      .segments(List.of(Segment.of(1, other)))
                      .build(EffieOption.ALLOW_LOCAL_FILES),
                  FINE))
          .isZero();
    }
    Files.write(file, title(11));
    assertThat(reused(effie, FINE)).isZero();
  }

  @Test
  void changedSoundIsMixedAgainOverTheSamePieces() throws IOException {
    Audio tone = Audio.of(url(lab.make(".wav", "sine=d=1", "")));
    Effie.Builder effie = titles(lab.store(title(10))).toBuilder();
    Path quiet = lab.file(".mp4");
    reused(effie.audio(tone).build(EffieOption.ALLOW_LOCAL_FILES), FINE);

    assertThat(
            cached()
                .build()
                .render(
                    effie.audio(tone.withVolume(0)).build(EffieOption.ALLOW_LOCAL_FILES),
                    quiet,
                    FINE)
                .framesReused())
        .isEqualTo(30);
    assertThat(lab.sound(quiet).peak(0, 1)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cache-Control | max-age=600 | 1",
        "Cache-Control | max-age=600, no-store | 2",
        "Cache-Control | max-age=600, no-cache | 2",
        "Cache-Control | max-age=0 | 2",
        "Expires | FUTURE | 1",
        "Expires | 0 | 2",
        "X-Nothing | said | 2"
      })
  void aSourceIsFetchedAgainUnlessItIsFresh(String header, String value, int requests)
      throws IOException {
    String future =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(
            Instant.now().plusSeconds(600).atOffset(ZoneOffset.UTC));
    String url = site.serve("/a", title(50), header, value.replace("FUTURE", future));

    level(url);

    assertThat(level(url)).isCloseTo(50, within(2));
    assertThat(site.requests).hasSize(requests);
  }

  @Test
  void timeSpentInOtherCachesCountsAndATemporaryRedirectIsNotRemembered() throws IOException {
    String aged = site.serve("/aged", title(50), "Cache-Control", "max-age=600", "Age", "600");
    String target = site.serve("/target", title(50), "Cache-Control", "max-age=600");
    String moved =
        site.on("/moved", exchange -> Site.send(exchange, 302, new byte[0], "Location", target));

    for (String url : List.of(aged, aged, moved, moved)) {
      level(url);
    }

    assertThat(site.requests)
        .map(request -> request.getRequestURI().getPath())
        .containsExactly("/aged", "/aged", "/moved", "/target", "/moved", "/target");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "301 | X-Nothing | said | 50",
        "308 | Cache-Control | max-age=600 | 50",
        "302 | Cache-Control | max-age=600 | 50",
        "301 | Cache-Control | no-cache | 200",
        "308 | Cache-Control | max-age=0 | 200",
        "301 | Cache-Control | no-store | 200",
        "301 | Pragma | no-cache | 200",
        "301 | Expires | 0 | 200",
        "301 | Vary | Accept, * | 200"
      })
  void aRedirectIsRememberedOnlyAsLongAsItSays(int status, String header, String value, int level)
      throws IOException {
    Iterator<String> targets =
        List.of(
                site.serve("/old", title(50), "Cache-Control", "max-age=31536000"),
                site.serve("/new", title(200)))
            .iterator();
    String url =
        site.on(
            "/latest",
            exchange ->
                Site.send(
                    exchange, status, new byte[0], "Location", targets.next(), header, value));

    level(url);

    assertThat(level(url)).isCloseTo(level, within(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Accept | 1", "* | 2", "Accept, * | 2", "*,Origin | 2"})
  void whatVariesOnAnythingIsAskedForAgain(String vary, int requests) throws IOException {
    String url = site.serve("/a", title(50), "Cache-Control", "max-age=600", "Vary", vary);

    level(url);
    level(url);

    assertThat(site.requests).hasSize(requests);
  }

  @ParameterizedTest
  @CsvSource({"ETag,If-None-Match", "Last-Modified,If-Modified-Since"})
  void aStaleSourceIsCheckedWithItsServer(String validator, String condition) throws IOException {
    AtomicInteger version = new AtomicInteger(50);
    String url =
        site.on(
            "/a",
            exchange -> {
              boolean same =
                  version.toString().equals(exchange.getRequestHeaders().getFirst(condition));
              Site.send(
                  exchange,
                  same ? 304 : 200,
                  same ? new byte[0] : title(version.get()),
                  validator,
                  version.toString());
            });

    level(url);
    assertThat(level(url)).isCloseTo(50, within(2));
    version.set(200);
    assertThat(level(url)).isCloseTo(200, within(2));

    assertThat(site.requests).map(HttpExchange::getResponseCode).containsExactly(200, 304, 200);
  }

  @Test
  void anAnnieThatEndsEarlyIsNotKept() {
    byte[] whole = Annie.toBytes(Stream.of(title(1), title(2)));
    String url =
        site.serve(
            "/a.tar",
            Arrays.copyOf(whole, whole.length - 1024),
            "Cache-Control",
            "public, max-age=3600");
    Effie effie = effie(32, 32, 30).segment(Segment.of(1, Layer.animation(url))).build();

    assertThatThrownBy(() -> cached().build().frame(effie, 0, FINE))
        .hasMessageContainingAll(url, "cut short");
    assertThat(cache).doesNotExist();
  }

  @Test
  void theCacheIsNoWayRoundTheAddressRule() throws IOException {
    String url = site.serve("/a", title(50), "Cache-Control", "max-age=600");
    Renderer lenient =
        cached().allowPrivateAddresses(address -> address.getPort() == site.port()).build();
    level(url);
    lenient.frame(titles(url), 0, FINE);

    assertThatThrownBy(
            () -> cached().allowPrivateAddresses(false).build().frame(titles(url), 0, FINE))
        .hasMessageContaining("allowPrivateAddresses");
  }

  @Test
  void aDamagedEntryIsAMissAndIsReplaced() throws IOException {
    Effie effie = titles(site.serve("/a", title(50), "Cache-Control", "max-age=600"));
    reused(effie, FINE);

    for (int damage = 0; damage < 3; damage++) {
      for (Path entry : entries()) {
        byte[] bytes = Files.readAllBytes(entry);
        bytes[damage == 0 ? 1 : bytes.length - 5]++;
        Files.write(entry, damage == 2 ? Arrays.copyOf(bytes, 20) : bytes);
      }
      assertThat(reused(effie, FINE)).isZero();
    }

    assertThat(reused(effie, FINE)).isEqualTo(30);
    assertThat(site.requests).hasSize(4);
  }

  @Test
  void renderersThatEvictEachOthersEntriesStillRenderRight() throws Exception {
    Effie effie = titles(lab.store(title(10)), lab.store(title(20)), lab.store(title(30)));
    Path expected = lab.renderFile(effie.toBuilder(), FINE);

    List<Path> files =
        Tween.of(6)
            .withConcurrency(3)
            .toList(
                (interval, index) -> {
                  Path file = lab.file(".mp4");
                  cached().cache(cache, 20_000).build().render(effie, file, FINE);
                  return file;
                });

    assertThat(files).allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(expected));
  }

  @Test
  void aCacheThatCannotBeWrittenIsOnlyAWarning() throws IOException {
    Files.writeString(cache, "a file is in the way");

    assertThat(cached().build().render(titles(lab.store(title(10))), lab.file(".mp4")).warnings())
        .singleElement()
        .asString()
        .startsWith("cannot write to the cache");
  }
}
