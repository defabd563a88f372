package io.effing.media.internal.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class GunzipTest {
  private static byte[] member(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  @Test
  void anyNumberOfMembersAndPaddingAreRead() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    byte[] empty = member("");
    file.write(member("a"));
    for (int i = 0; i < 50_000; i++) {
      file.write(empty);
    }
    file.write(member("b"));
    file.write(new byte[512]);

    assertThat(Gunzip.ifPacked(new ByteArrayInputStream(file.toByteArray()))).hasContent("ab");
  }

  @Test
  void anInputThatFailsBetweenMembersIsNotTakenForWhole() throws IOException {
    InputStream broken = InputStream.nullInputStream();
    broken.close();
    InputStream in =
        Gunzip.ifPacked(new SequenceInputStream(new ByteArrayInputStream(member("a")), broken));

    assertThatThrownBy(in::readAllBytes).hasMessage("Stream closed");
  }
}
