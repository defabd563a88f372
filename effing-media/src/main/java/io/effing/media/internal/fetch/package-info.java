/**
 * The one way from a URL to its bytes: {@code data:}, {@code file:} and HTTP, with its redirects,
 * retries and deadlines and the rule on private addresses. It also words errors so that a URL's
 * secrets stay out of them.
 */
@NullMarked
package io.effing.media.internal.fetch;

import org.jspecify.annotations.NullMarked;
