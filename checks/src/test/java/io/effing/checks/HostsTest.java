package io.effing.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Pixels;
import io.effing.batch.Batch;
import io.effing.batch.Rows;
import io.effing.batch.Template;
import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Image;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.ffs.Renderer;
import io.effing.fn.AnnieFn;
import io.effing.fn.Bounds;
import io.effing.fn.FnContext;
import io.effing.fn.FnHandler;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnServlet;
import io.effing.fn.FnUrlBuilder;
import io.effing.fn.LocalFunctions;
import io.effing.serde.Serde;
import io.undertow.Undertow;
import io.undertow.servlet.Servlets;
import io.undertow.servlet.api.DeploymentManager;
import io.undertow.servlet.util.ImmediateInstanceFactory;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What differs between the programs and machines that the libraries run in. */
class HostsTest {
  private static final Bounds SIZE = new Bounds(8, 8);
  @TempDir Path folder;

  record Props() {}

  /** Its first frame is good, and then a file is missing. */
  public static final class Faulty implements AnnieFn<Props> {
    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public Props previewProps() {
      return new Props();
    }

    @Override
    public Stream<byte[]> run(Props props, FnContext context) {
      return Stream.of(0, 1)
          .map(
              i -> {
                if (i == 1) {
                  throw new UncheckedIOException(new NoSuchFileException("/no/logo.png"));
                }
                return Given.draw(1);
              });
    }
  }

  /** Draws an SVG, or renders from its own hook on exit. */
  public static final class Child {
    public static void main(String[] args) throws Exception {
      if (args[0].equals("svg")) {
        System.out.println(
            Canvas.of(8, 8)
                    .toPng(
                        Element.image(
                            Image.load(
                                Asset.bytes(
                                    "<svg width='9' height='9'><text y='9'>Hi</text></svg>"
                                        .getBytes(UTF_8)))))
                    .length
                > 0);
        return;
      }
      CountDownLatch exiting = new CountDownLatch(1);
      Thread main = Thread.currentThread();
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    exiting.countDown();
                    Assertions.assertThatCode(main::join).doesNotThrowAnyException();
                  }));
      Renderer.builder()
          .resolver(
              (url, out) -> {
                new Thread(() -> System.exit(0)).start();
                exiting.await();
                out.write(Pixels.argb(new int[1], 1, 1).toPng());
                return true;
              })
          .build()
          .render(
              Effie.builder(8, 8, 1)
                  .segment(Segment.of(1, Layer.image("https://a.invalid/")))
                  .build(),
              Path.of(args[0]));
    }
  }

  private static String child(String classPath, String option, String argument) throws IOException {
    ProcessBuilder java =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                option,
                "-cp",
                classPath,
                Child.class.getName(),
                argument)
            .redirectErrorStream(true);
    java.environment().put("DISPLAY", ":4242");
    return new String(java.start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void anSvgIsDrawnThoughTheDisplayIsDead() throws IOException {
    assertThat(child(System.getProperty("java.class.path"), "-Djava.awt.headless=false", "svg"))
        .endsWith("true\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"skija-(linux|macos|windows)", "lwjgl.*natives"})
  void nativeCodeThatABuildLeftOutIsNamed(String jars) throws IOException {
    String without =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> !jar.matches(".*" + jars + ".*"))
            .collect(Collectors.joining(File.pathSeparator));

    assertThat(child(without, "-Djava.io.tmpdir=" + folder, "svg"))
        .contains(
            "no native code for this system; add io.github.humbleui:skija-",
            "lwjgl-yoga with the classifier natives-");
  }

  @Test
  void aHostCanLetARenderFinishAsTheJvmExits() throws IOException {
    String output =
        child(
            System.getProperty("java.class.path"),
            "-Dio.effing.exitGraceSeconds=60",
            folder.resolve("a.mp4").toString());

    assertThat(folder.resolve("a.mp4")).as(output).isNotEmptyFile();
  }

  @Test
  void aMissingFileIsToldByItsPathAndItsReason() throws Exception {
    LocalFunctions functions = LocalFunctions.of(FnLoader.of(new Faulty()));
    Effie effie =
        Effie.builder(8, 8, 1)
            .segment(
                Segment.of(
                    2, Layer.animation(functions.runtime().url(Faulty.class, new Props(), SIZE))))
            .build();
    List<String> errors = new ArrayList<>();

    Batch.of(Template.builder(FnLoader.of(new Faulty()), FnKind.ANNIE, "faulty").build())
        .withOutcomes(row -> errors.addAll(row.errors()))
        .run(Rows.ofProps(List.of(new Props())), folder);
    errors.add(
        Assertions.catchThrowable(
                () ->
                    Renderer.builder()
                        .resolver(functions::resolve)
                        .build()
                        .render(effie, folder.resolve("a.mp4")))
            .getMessage());

    assertThat(errors)
        .hasSize(2)
        .allSatisfy(error -> assertThat(error).contains("/no/logo.png: there is no such file"));
  }

  @Test
  void onUndertowWhatFailsMidwayIsABrokenTransfer() throws Exception {
    Serde serde = Serde.of("secret");
    FnRuntime runtime =
        FnRuntime.of(
            FnLoader.of(new Faulty()),
            FnUrlBuilder.signed(serde, (kind, token) -> "/" + kind + "/" + token));
    FnServlet servlet =
        new FnServlet(FnHandler.of(runtime, serde).withFailureListener((call, failure) -> {}));
    DeploymentManager manager =
        Servlets.newContainer()
            .addDeployment(
                Servlets.deployment()
                    .setClassLoader(getClass().getClassLoader())
                    .setContextPath("/")
                    .setDeploymentName("fn")
                    .addServlet(
                        Servlets.servlet(
                                "fn", FnServlet.class, new ImmediateInstanceFactory<>(servlet))
                            .addMapping("/*")));
    manager.deploy();
    Undertow undertow =
        Undertow.builder().addHttpListener(0, "127.0.0.1").setHandler(manager.start()).build();
    undertow.start();
    try {
      int port = ((InetSocketAddress) undertow.getListenerInfo().get(0).getAddress()).getPort();
      HttpRequest request =
          HttpRequest.newBuilder(
                  URI.create(
                      "http://127.0.0.1:" + port + runtime.url(Faulty.class, new Props(), SIZE)))
              .build();
      HttpResponse<InputStream> response =
          HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofInputStream());

      assertThat(response.statusCode()).isEqualTo(200);
      assertThatThrownBy(response.body()::readAllBytes).isInstanceOf(IOException.class);
    } finally {
      undertow.stop();
    }
  }
}
