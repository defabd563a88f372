package io.effing.media.internal.load;

import io.effing.media.internal.work.ExitHook;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Files that last as long as an object refers to them, or until the JVM exits. */
public final class KeptFiles {
  private static final Cleaner CLEANER = Cleaner.create();
  private static @Nullable WorkFolder folder;

  private KeptFiles() {}

  /** Gives content a name that is deleted once the result is unreachable. */
  public static WorkFile keep(WorkFile content) throws IOException {
    Path name = newFile();
    WorkFile kept = content.linkedAs(name);
    CLEANER.register(kept, () -> WorkFolder.delete(name));
    return kept;
  }

  private static synchronized Path newFile() throws IOException {
    if (folder == null || !Files.isDirectory(folder.path())) { // a system may sweep it away
      folder = WorkFolder.create();
      new ExitHook(folder::close);
    }
    return folder.newFile();
  }
}
