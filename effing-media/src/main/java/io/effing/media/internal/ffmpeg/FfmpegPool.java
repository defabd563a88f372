package io.effing.media.internal.ffmpeg;

/**
 * What all the work of one renderer shares.
 *
 * @param log gets each command, at debug level
 */
public record FfmpegPool(FfmpegLocator locator, ProcessLimit processes, System.Logger log) {}
