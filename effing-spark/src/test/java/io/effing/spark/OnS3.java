package io.effing.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.effie.Effie;
import io.effing.effie.Segment;
import io.effing.ffs.Renderer;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** On S3A, against S3Proxy. That needs .ci/install, so .ci/run asks for this class by name. */
class OnS3 {
  @Test
  void aRerunOverwritesWithTheSettingsOfTheSession() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Process s3 =
        new ProcessBuilder("../.ci/s3proxy/start", String.valueOf(port))
            .redirectErrorStream(true)
            .redirectOutput(new File("target/s3proxy.log"))
            .start();
    try (SparkSession spark =
            SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.log.level", "ERROR")
                .getOrCreate();
        S3Client client =
            S3Client.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder())
                .endpointOverride(URI.create("http://127.0.0.1:" + port))
                .forcePathStyle(true)
                .region(Region.of("auto"))
                .credentialsProvider(
                    StaticCredentialsProvider.create(
                        AwsBasicCredentials.create("dummy", "dummy-secret")))
                .build()) {
      while (!Files.readString(Path.of("target/s3proxy.log")).contains("Started")) {
        assertThat(s3.isAlive()).as(Files.readString(Path.of("target/s3proxy.log"))).isTrue();
        Thread.sleep(100);
      }
      client.createBucket(request -> request.bucket("bucket"));
      Map.of(
              "endpoint",
              "http://127.0.0.1:" + port,
              "endpoint.region",
              "auto",
              "path.style.access",
              "true",
              "access.key",
              "dummy",
              "secret.key",
              "dummy-secret",
              "aws.credentials.provider",
              "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
              "connection.ssl.enabled",
              "false",
              "input.stream.type",
              "classic",
              "audit.enabled",
              "false")
          .forEach((name, value) -> spark.conf().set("fs.s3a." + name, value));

      for (int width : List.of(16, 32)) {
        SparkRenderer.of(Renderer::create)
            .render(
                spark,
                Effie.builder(width, 16, 10).segment(Segment.of(0.2)).build(),
                "s3a://bucket/videos/at 12:30.gif");
      }

      assertThat(client.listObjectsV2(request -> request.bucket("bucket")).contents())
          .map(object -> object.key())
          .filteredOn(key -> !key.endsWith("/"))
          .containsExactly("videos/at 12:30.gif");
      assertThat(
              ImageIO.read(
                      client.getObject(
                          request -> request.bucket("bucket").key("videos/at 12:30.gif")))
                  .getWidth())
          .isEqualTo(32);
    } finally {
      s3.destroyForcibly();
    }
  }
}
