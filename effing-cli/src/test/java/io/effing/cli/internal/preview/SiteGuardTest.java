package io.effing.cli.internal.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The guard of a preview that listens on every address. One on loopback is tested through its
 * socket.
 */
class SiteGuardTest {
  @ParameterizedTest
  @CsvSource({
    "localhost:8000,,,true",
    "192.0.2.7:3839,,,true",
    "[2001:db8::1]:3839,,,true",
    "box.lan:3839,,,true",
    "192.0.2.7:3839,Referer,http://192.0.2.7:3839/,true",
    "evil.example:3839,,,false",
    "192.0.2.7.evil.example,,,false",
    "192.0.2.7:3839,Origin,http://evil.example,false",
    "192.0.2.7:3839,Referer,http://evil.example/,false",
    "192.0.2.7:3839,User-Agent,Mozilla/5.0,false",
    "192.0.2.7:3839,User-Agent,curl/8,true",
    "localhost:8000,Sec-Fetch-Site,cross-site,false"
  })
  void addressesAndItsOwnNamePassButNoOtherSiteDoes(
      String host, String name, String value, boolean passes) {
    Headers request = new Headers();
    request.set("Host", host);
    if (name != null) {
      request.set(name, value);
    }

    assertThat(new SiteGuard("box.lan", false).allows(request, false)).isEqualTo(passes);
  }
}
