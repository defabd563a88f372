package io.effing.media.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.media.internal.fetch.Fetcher;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedFilesTest {
  @TempDir Path folder;

  @Test
  void thoseWhoWaitedShareAFailureAndThoseWhoComeLaterTryAgain() throws Exception {
    AtomicInteger tries = new AtomicInteger();
    Semaphore giveUp = new Semaphore(0);
    Fetcher silent =
        url -> {
          tries.incrementAndGet();
          giveUp.acquireUninterruptibly();
          throw new IOException("the server was silent");
        };
    try (SharedFiles shared = new SharedFiles();
        Workspace workspace = new Workspace(folder, Deadline.NONE)) {
      shared.open(folder);
      Fetcher fetcher = shared.sharing("scope", silent, workspace);
      List<FutureTask<?>> renders = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        FutureTask<?> render = new FutureTask<>(() -> fetcher.fetch("a"));
        renders.add(render);
        Thread thread = new Thread(render);
        thread.start();
        while (thread.getState() != Thread.State.WAITING) {
          Thread.onSpinWait();
        }
      }

      giveUp.release(9);

      assertThat(renders)
          .allSatisfy(
              render ->
                  assertThatThrownBy(render::get).hasMessageEndingWith("the server was silent"));
      assertThat(tries).hasValue(1);
      assertThatThrownBy(() -> fetcher.fetch("a")).hasMessage("the server was silent");
      assertThat(tries).hasValue(2);
    }
  }
}
