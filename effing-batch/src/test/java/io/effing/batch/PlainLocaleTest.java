package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.annie.Pixels;
import io.effing.fn.FnContext;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.ImageFn;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In the locale C, Java 17 can name files only in ASCII. */
class PlainLocaleTest {
  public static final class Blank implements ImageFn<Blank.Props> {
    public record Props(String name) {}

    @Override
    public String id() {
      return "blank";
    }

    @Override
    public Props previewProps() {
      return new Props("");
    }

    @Override
    public byte[] run(Props props, FnContext context) {
      return Pixels.argb(new int[1], 1, 1).toPng();
    }

    public static void main(String[] args) throws Exception {
      Template template = Template.builder(FnLoader.of(new Blank()), FnKind.IMAGE, "blank").build();
      System.exit(
          (int)
              Batch.of(template)
                  .withNameColumn("name")
                  .run(
                      Rows.ofProps(List.of(new Props("José"), new Props("Josè"))), Path.of(args[0]))
                  .failed());
    }
  }

  @Test
  void everyRowGetsAFileOfItsOwn(@TempDir Path folder) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-cp",
                System.getProperty("java.class.path"),
                Blank.class.getName(),
                folder.toString())
            .redirectErrorStream(true);
    java.environment().put("LC_ALL", "C");

    Process process = java.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(folder.toFile().list()).filteredOn(name -> name.matches("Jos.*\\.png")).hasSize(2);
  }
}
