package io.effing.examples.spring;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/**
 * The starter serves the example functions at {@code /fn}, and the render server at {@code /ffs}.
 * See application.properties.
 */
@SpringBootApplication
public class VideoApplication {
  public static void main(String[] args) {
    SpringApplication.run(VideoApplication.class, args);
  }
}
