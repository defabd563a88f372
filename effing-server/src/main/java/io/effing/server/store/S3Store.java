package io.effing.server.store;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;
import software.amazon.awssdk.services.s3.model.S3Exception;

/**
 * A store in a bucket of S3, or of any service like it that honours {@code If-None-Match} on a
 * write. It needs {@code software.amazon.awssdk:s3}, and the rights to list, get, put and delete.
 */
public final class S3Store implements Store {
  private final S3Client client;
  private final String bucket;
  private final String prefix;

  private S3Store(S3Client client, String bucket, String prefix) {
    this.client = client;
    this.bucket = bucket;
    this.prefix = prefix.isEmpty() ? "" : prefix.replaceFirst("/*$", "/");
  }

  /**
   * Returns one whose keys start with a prefix and a slash, unless that is empty. The client stays
   * yours to close.
   */
  public static Store of(S3Client client, String bucket, String prefix) {
    return new S3Store(client, bucket, prefix);
  }

  /**
   * Returns the one that {@code FFS_TRANSIENT_STORE_BUCKET} and its kin describe. This also needs
   * the SDK's {@code url-connection-client}.
   */
  public static Store of(Map<String, String> variables) {
    Function<String, Optional<String>> setting =
        name ->
            Optional.ofNullable(variables.get("FFS_TRANSIENT_STORE_" + name))
                .filter(value -> !value.isBlank());
    // Most other services do not know the checksums that the SDK would add.
    S3ClientBuilder client =
        S3Client.builder()
            .httpClientBuilder(UrlConnectionHttpClient.builder())
            .region(Region.of(setting.apply("REGION").orElse("auto")))
            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
            .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false));
    setting
        .apply("ENDPOINT")
        .ifPresent(url -> client.endpointOverride(URI.create(url)).forcePathStyle(true));
    setting
        .apply("ACCESS_KEY")
        .ifPresent(
            key ->
                client.credentialsProvider(
                    StaticCredentialsProvider.create(
                        AwsBasicCredentials.create(
                            key,
                            setting
                                .apply("SECRET_KEY")
                                .orElseThrow(() -> missing("SECRET_KEY"))))));
    return of(
        client.build(),
        setting.apply("BUCKET").orElseThrow(() -> missing("BUCKET")),
        setting.apply("PREFIX").orElse(""));
  }

  @Override
  public Optional<Entry> find(String key) throws IOException {
    Optional<HeadObjectResponse> head =
        call(() -> client.headObject(request -> request.bucket(bucket).key(prefix + key)), 404);
    return head.map(found -> new Entry(key, found.contentLength(), found.lastModified()));
  }

  @Override
  public List<Entry> list(String start) throws IOException {
    return call(() ->
            client
                .listObjectsV2Paginator(request -> request.bucket(bucket).prefix(prefix + start))
                .contents()
                .stream()
                .map(
                    found ->
                        new Entry(
                            found.key().substring(prefix.length()),
                            found.size(),
                            found.lastModified()))
                .toList())
        .orElseThrow();
  }

  @Override
  public InputStream open(String key, long offset) throws IOException {
    ResponseInputStream<GetObjectResponse> body =
        call(
                () ->
                    client.getObject(
                        request ->
                            request
                                .bucket(bucket)
                                .key(prefix + key)
                                .range(offset == 0 ? null : "bytes=" + offset + "-")),
                404)
            .orElseThrow(() -> new NoSuchFileException(key));
    return new FilterInputStream(body) {
      /** Closing it would read all the rest. */
      @Override
      public void close() throws IOException {
        try (body) {
          if (body.read() >= 0) {
            body.abort();
          }
        }
      }
    };
  }

  @Override
  public void put(String key, byte[] content) throws IOException {
    put(key, RequestBody.fromBytes(content));
  }

  @Override
  public void put(String key, Path content) throws IOException {
    put(key, RequestBody.fromFile(content));
  }

  private void put(String key, RequestBody content) throws IOException {
    call(() -> client.putObject(request -> request.bucket(bucket).key(prefix + key), content));
  }

  @Override
  public boolean claim(String key) throws IOException {
    return call(
            () ->
                client.putObject(
                    request -> request.bucket(bucket).key(prefix + key).ifNoneMatch("*"),
                    RequestBody.empty()),
            409,
            412)
        .isPresent();
  }

  @Override
  public void delete(String key) throws IOException {
    call(() -> client.deleteObject(request -> request.bucket(bucket).key(prefix + key)), 404);
  }

  @Override
  public String toString() {
    return "s3://" + bucket + "/" + prefix;
  }

  /** Returns nothing for some statuses. */
  private <T> Optional<T> call(Supplier<T> request, int... expected) throws IOException {
    try {
      return Optional.of(request.get());
    } catch (SdkException e) {
      if (e instanceof S3Exception answer
          && IntStream.of(expected).anyMatch(status -> status == answer.statusCode())) {
        return Optional.empty();
      }
      throw new IOException(this + ": " + e.getMessage(), e);
    }
  }

  private static IllegalArgumentException missing(String name) {
    return new IllegalArgumentException("FFS_TRANSIENT_STORE_" + name + " is not set");
  }
}
