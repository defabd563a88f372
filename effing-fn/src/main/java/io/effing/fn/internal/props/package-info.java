/** Props as JSON: deriving their schema, and reading, completing and checking them. */
@NullMarked
package io.effing.fn.internal.props;

import org.jspecify.annotations.NullMarked;
