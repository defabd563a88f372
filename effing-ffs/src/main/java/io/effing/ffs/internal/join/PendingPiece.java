package io.effing.ffs.internal.join;

import java.nio.file.Path;
import java.util.concurrent.Future;

/** An encoded piece, which may still be in the making. */
public record PendingPiece(Future<Path> file, int frames) {}
