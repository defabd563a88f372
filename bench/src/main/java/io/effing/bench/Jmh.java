package io.effing.bench;

import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH on one thread, in a JVM of its own. */
final class Jmh {
  private Jmh() {}

  /** Returns how many times a second a benchmark method runs. */
  static double perSecond(Class<?> type, String method, String... parameter)
      throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(type.getName() + "." + method + "$")
        .forks(1)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    options
        .warmupIterations(5)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.seconds(1));
    if (parameter.length > 0) {
      options.param(parameter[0], parameter[1]);
    }
    RunResult result = new Runner(options.build()).runSingle();
    return result.getPrimaryResult().getScore();
  }
}
