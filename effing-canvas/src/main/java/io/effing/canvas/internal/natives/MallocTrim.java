package io.effing.canvas.internal.natives;

import java.util.concurrent.atomic.AtomicLong;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Has glibc give freed pixels back to the system. By itself it keeps them, in a pool for each
 * thread, and a process that goes through many photos grows to several times what it holds.
 */
final class MallocTrim {
  private static final long TRIM_EVERY_BYTES = 64 << 20;
  private static final long MALLOC_TRIM = findTrim();
  private static final AtomicLong FREED = new AtomicLong();

  private MallocTrim() {}

  static void freed(long bytes) {
    if (MALLOC_TRIM != 0 && FREED.addAndGet(bytes) >= TRIM_EVERY_BYTES) {
      FREED.set(0);
      JNI.invokePI(0L, MALLOC_TRIM);
    }
  }

  private static long findTrim() {
    long libc =
        Platform.get() == Platform.LINUX
            ? DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY)
            : 0;
    return libc == 0 ? 0 : DynamicLinkLoader.dlsym(libc, "malloc_trim");
  }
}
