package io.effing.examples.spring;

import io.effing.fn.FnHandler;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnServlet;
import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;

/** Serves the example functions at {@code /fn}. {@link VideoController} renders them. */
@SpringBootApplication
public class VideoApplication {
  public static void main(String[] args) {
    SpringApplication.run(VideoApplication.class, args);
  }

  /** Functions that are beans themselves would go in as {@code FnLoader.of(a, b)}. */
  @Bean
  FnLoader loader() {
    return FnLoader.services();
  }

  @Bean
  ServletRegistrationBean<FnServlet> fnServlet(
      FnLoader loader,
      @Value("${SECRET_KEY}") String secret,
      @Value("${BASE_URL:http://localhost:8080/fn}") String baseUrl) {
    Serde serde = Serde.of(secret);
    FnRuntime runtime = FnRuntime.of(loader, FnUrlBuilder.signed(serde, baseUrl));
    return new ServletRegistrationBean<>(new FnServlet(FnHandler.of(runtime, serde)), "/fn/*");
  }
}
