package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** An S3 in memory, on loopback, with one bucket. .ci/install gets its jars. */
final class S3Proxy implements AutoCloseable {
  final String endpoint;
  final S3Client client;
  private final Process process;

  S3Proxy() throws IOException, InterruptedException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      endpoint = "http://127.0.0.1:" + free.getLocalPort();
    }
    process =
        new ProcessBuilder("../s3proxy/start", endpoint.replaceFirst(".*:", ""))
            .redirectErrorStream(true)
            .redirectOutput(new File("target/s3proxy.log"))
            .start();
    while (!Files.readString(Path.of("target/s3proxy.log")).contains("Started")) {
      assertThat(process.isAlive()).as(Files.readString(Path.of("target/s3proxy.log"))).isTrue();
      Thread.sleep(100);
    }
    client =
        S3Client.builder()
            .httpClientBuilder(UrlConnectionHttpClient.builder())
            .endpointOverride(URI.create(endpoint))
            .forcePathStyle(true)
            .region(Region.of("auto"))
            .credentialsProvider(
                StaticCredentialsProvider.create(
                    AwsBasicCredentials.create("dummy", "dummy-secret")))
            .build();
    client.createBucket(request -> request.bucket("bucket"));
  }

  @Override
  public void close() {
    client.close();
    process.destroyForcibly();
  }
}
