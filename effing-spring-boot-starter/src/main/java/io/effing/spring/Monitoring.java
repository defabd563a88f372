package io.effing.spring;

import io.effing.ffs.Renderer;
import io.effing.server.FfsMetrics;
import io.effing.server.FfsServer;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Shows Effing's health and meters in Actuator, where the application has that. */
@Configuration(proxyBeanMethods = false)
class Monitoring {
  @Bean
  HealthCheck effingHealthCheck(Renderer renderer, ObjectProvider<FfsServer> server) {
    return new HealthCheck(renderer, server::getIfAvailable);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.boot.actuate.health.HealthIndicator")
  static class OnBoot3 {
    @Bean
    org.springframework.boot.actuate.health.HealthIndicator effingHealthIndicator(
        HealthCheck check) {
      return () ->
          check
              .problem()
              .map(
                  problem ->
                      org.springframework.boot.actuate.health.Health.down()
                          .withDetail("problem", problem))
              .orElseGet(org.springframework.boot.actuate.health.Health::up)
              .build();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.boot.health.contributor.HealthIndicator")
  static class OnBoot4 {
    @Bean
    org.springframework.boot.health.contributor.HealthIndicator effingHealthIndicator(
        HealthCheck check) {
      return () ->
          check
              .problem()
              .map(
                  problem ->
                      org.springframework.boot.health.contributor.Health.down()
                          .withDetail("problem", problem))
              .orElseGet(org.springframework.boot.health.contributor.Health::up)
              .build();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "io.micrometer.core.instrument.binder.MeterBinder")
  static class Meters {
    @Bean
    MeterBinder effingMeters(ObjectProvider<FfsServer> server) {
      return registry -> server.ifAvailable(ffs -> new FfsMetrics(ffs).bindTo(registry));
    }
  }
}
