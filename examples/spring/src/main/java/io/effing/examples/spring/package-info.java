/** Effing inside a Spring Boot application. */
@NullMarked
package io.effing.examples.spring;

import org.jspecify.annotations.NullMarked;
