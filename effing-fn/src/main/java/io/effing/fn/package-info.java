/**
 * Functions that make images, annies and effies from typed props, and the signed URLs by which they
 * are called. Write an {@link io.effing.fn.ImageFn}, {@link io.effing.fn.AnnieFn} or {@link
 * io.effing.fn.EffieFn}, and serve it with an {@link io.effing.fn.FnHandler}.
 */
@NullMarked
package io.effing.fn;

import org.jspecify.annotations.NullMarked;
