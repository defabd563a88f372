package io.effing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.InvalidEffieException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Reads the composition that a user names by file or URL. */
final class Compositions {
  private static final int TIMEOUT_SECONDS = 60;

  private Compositions() {}

  static String shown(String place) {
    return isRemote(place) ? place.replaceFirst("(?s)//([^/]*@)?([^/?#]*).*", "//$2/...") : place;
  }

  static byte[] bytes(String place) throws IOException, InterruptedException {
    if (isRemote(place)) {
      return download(place, shown(place));
    }
    return place.equals("-")
        ? System.in.readAllBytes()
        : LocalFiles.read(place.startsWith("file:/") ? Path.of(URI.create(place)) : Path.of(place));
  }

  static Effie read(String place, boolean allowFiles) throws IOException, InterruptedException {
    byte[] json = bytes(place);
    try {
      return allowFiles ? Effie.parse(json, EffieOption.ALLOW_LOCAL_FILES) : Effie.parse(json);
    } catch (InvalidEffieException e) {
      throw new IOException(shown(place) + ": " + Failures.describe(e), e);
    }
  }

  private static boolean isRemote(String place) {
    return place.matches("(?is)https?://.*");
  }

  private static byte[] download(String url, String shown)
      throws IOException, InterruptedException {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    String problem;
    try {
      // The client's own timeout would end at the headers.
      HttpResponse<byte[]> response =
          client
              .sendAsync(
                  HttpRequest.newBuilder(URI.create(url)).build(),
                  HttpResponse.BodyHandlers.ofByteArray())
              .get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
      if (response.statusCode() == 200) {
        return response.body();
      }
      String body = new String(response.body(), UTF_8).strip();
      problem =
          "the server answered "
              + response.statusCode()
              + (body.matches("\\{.{1,500}") ? " " + body : "");
    } catch (TimeoutException e) {
      problem = "it did not arrive within " + TIMEOUT_SECONDS + " s";
    } catch (ExecutionException e) {
      problem =
          e.getCause() instanceof ConnectException
              ? "the server cannot be reached"
              : Failures.describe(requireNonNull(e.getCause()));
    } catch (IllegalArgumentException e) {
      problem = "it is not a valid URL";
    }
    throw new IOException("cannot fetch " + shown + ": " + problem);
  }
}
