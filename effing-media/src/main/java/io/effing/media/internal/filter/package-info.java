/** The filters that bring any picture or video to one shape and one colour space. */
@NullMarked
package io.effing.media.internal.filter;

import org.jspecify.annotations.NullMarked;
