/**
 * Effies: video compositions, as immutable values and as JSON. Start at {@link
 * io.effing.effie.Effie}.
 *
 * <p>Times are seconds. A source is an {@code http:}, {@code https:} or {@code data:} URL, or
 * {@code #name} for one of the composition's named sources. One that is given as a {@link
 * java.net.URI} may also be a local file. Every factory and wither throws {@link
 * java.lang.IllegalArgumentException} for a value that cannot be rendered.
 */
@NullMarked
package io.effing.effie;

import org.jspecify.annotations.NullMarked;
