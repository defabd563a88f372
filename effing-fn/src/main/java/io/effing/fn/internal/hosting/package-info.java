/** What it takes to answer from within a web server. The render server uses it too. */
@NullMarked
package io.effing.fn.internal.hosting;

import org.jspecify.annotations.NullMarked;
