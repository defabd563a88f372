/**
 * Signed, URL-safe tokens that Python's itsdangerous and the TypeScript Effing packages read too.
 * Start at {@link io.effing.serde.Serde}.
 */
@NullMarked
package io.effing.serde;

import org.jspecify.annotations.NullMarked;
