package io.effing.fn;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

class VectorsTest {
  @RegisterExtension final Log log = new Log();

  private static Stream<DynamicTest> on(Server.Kind kind) throws IOException {
    return Vectors.of(
        (handler, client) -> {
          try (Server server = new Server(kind, handler)) {
            client.ask(server.port);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theJdksServerAnswersAsTypeScriptDoes() throws IOException {
    return on(Server.Kind.JDK);
  }

  @TestFactory
  Stream<DynamicTest> aServletAnswersAsTypeScriptDoes() throws IOException {
    return on(Server.Kind.TOMCAT);
  }
}
