package io.effing.media.internal.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule as a pure function: nothing here connects. */
class AddressRuleTest {
  private static boolean allows(String literal) throws IOException {
    return AddressRule.PUBLIC.allows(
        new InetSocketAddress(InetAddress.getAllByName(literal)[0], 80));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.1.2.3",
        "100.64.0.1",
        "127.9.9.9",
        "169.254.1.1",
        "172.16.0.0",
        "172.31.255.255",
        "192.168.1.1",
        "192.0.0.8",
        "198.19.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::7f00:1",
        "64:ff9b:1::1",
        "2002:c0a8:101::",
        "2001::1",
        "fc00::1",
        "fd12::1",
        "fe80::1",
        "fec0::1",
        "ff02::1"
      })
  void theRuleKnowsPrivateAddresses(String literal) throws IOException {
    assertThat(allows(literal)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.2.3.4",
        "100.128.0.1",
        "172.15.255.255",
        "172.32.0.0",
        "223.255.255.255",
        "2600::1",
        "64:ff9b::102:304",
        "2002:102:304::"
      })
  void theRuleKnowsPublicAddresses(String literal) throws IOException {
    assertThat(allows(literal)).isTrue();
  }
}
