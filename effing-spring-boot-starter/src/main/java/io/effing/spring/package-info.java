/** The Spring Boot starter. It has no API but its properties and its beans. */
@NullMarked
package io.effing.spring;

import org.jspecify.annotations.NullMarked;
