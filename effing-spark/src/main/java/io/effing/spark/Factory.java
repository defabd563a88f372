package io.effing.spark;

import java.io.Serializable;

/**
 * Makes something that cannot be sent to an executor, there. Write it as a lambda that captures
 * only serializable values. It is called once in each executor, and once in the driver.
 *
 * @param <T> what it makes
 */
@FunctionalInterface
public interface Factory<T> extends Serializable {
  /** Makes it. Every call must make one that behaves the same. */
  T make();
}
