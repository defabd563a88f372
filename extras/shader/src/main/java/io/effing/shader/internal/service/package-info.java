/** What the service loader finds. It stands above the public package. */
@NullMarked
package io.effing.shader.internal.service;

import org.jspecify.annotations.NullMarked;
