/**
 * What any piece of work on media needs: a lifetime that stops all its threads and processes at
 * once, a private folder, files that appear whole or not at all, and the one exception and the
 * wording of its failures. It knows nothing of any format.
 */
@NullMarked
package io.effing.media.internal.work;

import org.jspecify.annotations.NullMarked;
