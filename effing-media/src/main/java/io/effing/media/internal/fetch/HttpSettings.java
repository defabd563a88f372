package io.effing.media.internal.fetch;

import io.effing.media.internal.work.ByteLimit;

/**
 * All that differs between the users of HTTP.
 *
 * @param total for one download, with its redirects and retries
 * @param idle for a server's silence
 * @param addressSetting what a user calls to allow private addresses
 * @param quotesErrors whether the JSON of an error response goes into the message, which suits only
 *     a user who may read anything that this process can reach
 */
public record HttpSettings(
    String userAgent,
    ByteLimit bytes,
    TimeLimit total,
    TimeLimit idle,
    String addressSetting,
    boolean quotesErrors) {}
