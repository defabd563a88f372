package io.effing.spring;

import io.effing.fn.FnHandler;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnServlet;
import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Serves the functions to signed URLs, once there is a secret. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty("effing.secret")
class FunctionRoutes {
  @Bean
  @ConditionalOnMissingBean
  Serde effingSerde(Settings settings) {
    return Serde.builder(settings.get("secret", String.class).orElseThrow())
        .olderSecrets(settings.get("older-secrets", String[].class).map(List::of).orElse(List.of()))
        .build();
  }

  @Bean
  @ConditionalOnMissingBean
  FnRuntime effingRuntime(FnLoader loader, Serde serde, Settings settings) {
    FnRuntime runtime = FnRuntime.of(loader, FnUrlBuilder.signed(serde, settings.url("fn")));
    return settings.mediaFolder().map(runtime::withLocalFiles).orElse(runtime);
  }

  @Bean
  @ConditionalOnMissingBean
  FnHandler effingHandler(FnRuntime runtime, Serde serde) {
    return FnHandler.of(runtime, serde);
  }

  @Bean
  OwnUrls effingOwnUrls(FnRuntime runtime, FnHandler handler, Settings settings) {
    return new OwnUrls(settings.url("fn"), runtime, handler);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnProperty("effing.secret")
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class OnServlets {
    @Bean
    ServletRegistrationBean<FnServlet> effingFnServlet(FnHandler handler, Settings settings) {
      return new ServletRegistrationBean<>(new FnServlet(handler), settings.path("fn") + "/*");
    }
  }
}
