package io.effing.annie;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadTest {
  @TempDir Path folder;

  @Test
  void framesAreOrderedByNumberNotByName() throws IOException {
    String[] names =
        IntStream.rangeClosed(0, 10).mapToObj(i -> "frame_" + i).sorted().toArray(String[]::new);

    try (AnnieArchive archive = Annie.open(Files.write(folder.resolve("a.tar"), tar(names)))) {
      assertThat(archive.frame(2).name()).isEqualTo("frame_2");
      assertThat(archive.frame(10).data()).asString(UTF_8).isEqualTo("frame_10");
      assertThatThrownBy(() -> archive.frame(11)).hasMessage("index must be from 0 to 10, got 11");
    }
  }

  @Test
  void skipsOtherEntriesAndFollowsLongNames() throws IOException {
    String longName = "./".repeat(80) + "frame_00001.JPG";

    assertThat(read(tar("notes/" + "n".repeat(200), "frame_00000", "frame_00001.txt", longName)))
        .extracting(AnnieFrame::name)
        .containsExactly("frame_00000", longName);
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    assertRefused(tar("frame_00000", "frame_0.png"), "frame 0 twice");
    assertRefused(tar("frame_00001", "frame_00001"), "frame 1 twice");
    assertRefused(tar("frame_00001"), "lacks frame 0");
    assertRefused(tar("frame_0", "frame_999999999"), "lacks frame 1");
    assertRefused(tar("out/frame_00000"), "not out/frame_00000");
    assertRefused(tar(), "has no frames");
    assertRefused(new byte[0], "is empty");
    assertRefused(
        "<html>Not found</html>".repeat(50).getBytes(UTF_8), "does not start with a TAR header");
    assertRefused(Pixels.argb(new int[1], 1, 1).toPng(), "is a single image/png");
    assertRefused(header("frame_00000", TarConstants.LF_NORMAL, 8_000_000_000L), "may have 64 MiB");
    assertRefused(
        header("pax", TarConstants.LF_PAX_EXTENDED_HEADER_LC, 8_000_000_000L), "may have 1 MiB");
    assertRefused(header("frame_00000", TarConstants.LF_LINK, 0), "hard link");
  }

  @Test
  void everyCutIsRefused() throws IOException {
    byte[] whole = Annie.toBytes(Stream.of(new byte[700], new byte[512]));

    for (byte[] archive : List.of(whole, gzip(whole))) {
      assertThat(read(archive)).hasSize(2);
      for (int length = 0; length < archive.length; length += archive == whole ? 31 : 1) {
        assertRefused(Arrays.copyOf(archive, length), "annie");
      }
    }
  }

  @Test
  void aDamagedHeaderOrGzipChecksumIsRefused() throws IOException {
    byte[] tar = tar("frame_00000", "frame_00001");
    byte[] gzip = gzip(tar);
    tar[1024 + 10]++;
    gzip[gzip.length - 6]++;

    assertRefused(tar, "damaged in the header after frame_00000");
    assertRefused(gzip, "gzip data is damaged");
  }

  @Test
  void randomDamageNeverEscapesAsAnotherException() throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("src/test/resources/vectors/gnu-pax.tar"));
    Random random = new Random(3);
    for (int round = 0; round < 3000; round++) {
      byte[] damaged = whole.clone();
      random.ints(3, 0, 4096).forEach(at -> damaged[at] = (byte) random.nextInt());

      assertThat(catchThrowable(() -> read(damaged)))
          .satisfiesAnyOf(
              e -> assertThat(e).isNull(),
              e -> assertThat(e).isInstanceOf(InvalidAnnieException.class));
    }
  }

  @Test
  void readsLazilyAndLeavesTheInputOpen() throws IOException {
    AtomicBoolean closed = new AtomicBoolean();
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    InputStream in =
        new ByteArrayInputStream(gzip(Annie.toBytes(Stream.of(noise, noise, noise)))) {
          @Override
          public void close() {
            closed.set(true);
          }
        };

    try (Stream<AnnieFrame> frames = Annie.read(in)) {
      assertThat(frames.findFirst().orElseThrow().data()).isEqualTo(noise);
    }

    assertThat(in.available()).isGreaterThan(100_000);
    assertThat(closed).isFalse();
  }

  @Test
  void skipsEntriesOfAnInputThatCannotSeek() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    archive.write(header("notes", TarConstants.LF_NORMAL, 102_400), 0, 512);
    archive.write(new byte[102_400]);
    archive.write(tar("frame_00000"));
    InputStream pipe =
        new FilterInputStream(new ByteArrayInputStream(archive.toByteArray())) {
          @Override
          public long skip(long count) throws IOException {
            throw new IOException("Illegal seek");
          }
        };

    assertThat(Annie.read(pipe)).hasSize(1);
  }

  @Test
  void aFailureIsThrownAgainRatherThanBecomingTheEnd() {
    Iterator<AnnieFrame> frames = Annie.read(new ByteArrayInputStream(new byte[1024])).iterator();

    assertThatThrownBy(frames::hasNext).isInstanceOf(InvalidAnnieException.class);
    assertThatThrownBy(frames::hasNext).isInstanceOf(InvalidAnnieException.class);
  }

  @Test
  void randomFramesSurviveEveryWayOfWritingAndReading() throws IOException {
    Random random = new Random(11);
    for (int round = 0; round < 40; round++) {
      List<byte[]> frames =
          random
              .ints(1 + random.nextInt(20), 0, 40)
              .mapToObj(n -> new byte[n * 511 + n % 3 * n])
              .toList();
      frames.forEach(random::nextBytes);
      byte[] tar = Annie.toBytes(frames.stream());

      assertThat(Annie.stream(frames.stream())).hasBinaryContent(tar);
      assertThat(read(tar)).extracting(AnnieFrame::data).containsExactlyElementsOf(frames);
      try (AnnieArchive archive = Annie.open(Files.write(folder.resolve("a.tar"), tar))) {
        assertThat(archive.frames().parallel().map(AnnieFrame::data))
            .containsExactlyElementsOf(frames);
      }
    }
  }

  private void assertRefused(byte[] archive, String message) throws IOException {
    Path file = Files.write(folder.resolve("bad.tar"), archive);
    assertThatThrownBy(() -> read(archive))
        .isInstanceOf(InvalidAnnieException.class)
        .hasMessageContaining(message);
    assertThatThrownBy(() -> Annie.open(file))
        .isInstanceOf(InvalidAnnieException.class)
        .hasMessageContaining(message);
  }

  private static List<AnnieFrame> read(byte[] archive) {
    try (Stream<AnnieFrame> frames = Annie.read(new ByteArrayInputStream(archive))) {
      return frames.toList();
    }
  }

  /** Each entry holds its own name. */
  private static byte[] tar(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (String name : names) {
        tar.setLongFileMode(
            name.contains("frame")
                ? TarArchiveOutputStream.LONGFILE_POSIX
                : TarArchiveOutputStream.LONGFILE_GNU);
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(name.length());
        tar.putArchiveEntry(entry);
        tar.write(name.getBytes(UTF_8));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] header(String name, byte type, long size) {
    TarArchiveEntry entry = new TarArchiveEntry(name, type);
    entry.setSize(size);
    byte[] blocks = new byte[2048];
    byte[] header = new byte[512];
    entry.writeEntryHeader(header);
    System.arraycopy(header, 0, blocks, 0, header.length);
    return blocks;
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }
}
