package io.effing.media.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpillingBufferTest {
  @Test
  void whatWentToItsFileComesBackInOrder() throws IOException {
    byte[] bytes = new byte[1000];
    new Random(1).nextBytes(bytes);

    try (SpillingBuffer buffer = new SpillingBuffer(64)) {
      buffer.write(bytes[0]);
      for (int at = 1; at < bytes.length; at += 37) {
        buffer.write(bytes, at, 37);
      }

      assertThat(buffer.toByteArray()).isEqualTo(bytes);
    }
  }
}
