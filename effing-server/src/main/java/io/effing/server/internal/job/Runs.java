package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.ffs.RenderException;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.State;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that this instance is working on: it bounds the runs, gives each a thread, and puts its end
 * on record.
 */
public final class Runs {
  static final System.Logger LOG = System.getLogger("io.effing.server");

  private final Fault shutdown = Fault.busy("the server is shutting down");

  private final JobSettings settings;
  private final Statuses statuses;
  private final Hooks hooks;
  private final Stats stats;
  private final Semaphore turns;
  private final Set<Run> all = ConcurrentHashMap.newKeySet();
  final ExecutorService threads =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), Runs::newThread);
  private volatile boolean isStopping;

  /** How a run ends: the state that it leaves its job in, and its last event. */
  record Ending(State state, String event, ObjectNode data) {}

  Runs(JobSettings settings, Statuses statuses, Hooks hooks, Stats stats) {
    this.settings = settings;
    this.statuses = statuses;
    this.hooks = hooks;
    this.stats = stats;
    turns = new Semaphore(settings.maxRunning(), true);
  }

  static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "effing-server");
    thread.setDaemon(true);
    return thread;
  }

  public int count() {
    return all.size();
  }

  public boolean isStopping() {
    return isStopping;
  }

  boolean hasRoom() {
    return all.size() < (long) settings.maxRunning() + settings.maxWaiting();
  }

  /** Throws if a new job would not be taken now. */
  public void checkRoom() throws Fault {
    if (isStopping || !hasRoom()) {
      stats.refused.increment();
      throw Fault.busy(isStopping ? "the server is shutting down" : "the server has too many jobs");
    }
  }

  /**
   * The run must then be started or dropped. A video is admitted even while stopping, since it
   * finishes a job.
   */
  synchronized Run admit(String id, boolean isHeard, boolean isVideo) throws Fault {
    if (!isVideo || !hasRoom()) {
      checkRoom();
    }
    Run run = new Run(id, isHeard);
    run.update("owner", statuses.instance);
    all.add(run);
    return run;
  }

  void drop(Run run) {
    all.remove(run);
  }

  List<Run> all() {
    return List.copyOf(all);
  }

  Optional<Run> find(String id) {
    return all.stream().filter(run -> run.hasStatus && run.id.equals(id)).findAny();
  }

  /**
   * @param afterwards is given the last status of a job that has ended
   */
  void start(Run run, Task<Ending> work, Consumer<ObjectNode> afterwards) throws Fault {
    try {
      threads.execute(() -> perform(run, work, afterwards));
    } catch (RejectedExecutionException e) {
      drop(run);
      throw shutdown;
    }
  }

  /** Waits until fewer than the most are running. Its time starts again then. */
  Guard awaitTurn(Run run) throws IOException {
    run.deadline = Deadline.NONE;
    run.update("state", State.WAITING.toString());
    try {
      turns.acquire();
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
    stats.running.incrementAndGet();
    run.deadline = Deadline.after(settings.timeout());
    run.update("state", State.RUNNING.toString());
    return () -> {
      stats.running.decrementAndGet();
      turns.release();
    };
  }

  void stopOverdue() {
    all.stream()
        .filter(run -> run.deadline.left().isNegative())
        .forEach(
            run ->
                run.stop(
                    new Fault(
                        500,
                        "TIMED_OUT",
                        "the job took longer than the server's "
                            + Wording.seconds(settings.timeout()))));
  }

  void refuseNew() {
    isStopping = true;
  }

  /** Stops them all, and waits a little for their ends to be on record. */
  void close() throws InterruptedException {
    threads.shutdown();
    all.forEach(run -> run.stop(shutdown));
    if (!threads.awaitTermination(3, TimeUnit.SECONDS)) {
      threads.shutdownNow();
    }
  }

  private void perform(Run run, Task<Ending> work, Consumer<ObjectNode> afterwards) {
    long began = System.nanoTime();
    Ending ending;
    Fault fault = null;
    try {
      run.begin();
      run.deadline = Deadline.after(settings.timeout());
      run.update("state", State.RUNNING.toString());
      ending = work.run();
      run.stopInterrupting();
    } catch (IOException | RuntimeException | Error e) { // whatever it is, the server must go on
      fault = run.stopInterrupting().orElseGet(() -> Fault.of(e));
      boolean isHandedOver =
          run.status().has("durable") && !fault.code.equals(Fault.CANCELLED) && isAboutToStop();
      ending =
          new Ending(
              isHandedOver
                  ? State.WAITING
                  : fault.code.equals(Fault.CANCELLED) ? State.CANCELLED : State.FAILED,
              "error",
              fault.toEvent(run.phase()));
    }
    try {
      record(run, ending, fault, Duration.ofNanos(System.nanoTime() - began), afterwards);
    } finally {
      drop(run);
      run.events.send(new Events.Event(ending.event(), ending.data(), true));
      run.ended.complete(Optional.ofNullable(fault));
    }
  }

  /** A signal to the whole process group ends FFmpeg a moment before this instance hears of it. */
  private boolean isAboutToStop() {
    if (!isStopping) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
    }
    return isStopping;
  }

  private void record(
      Run run,
      Ending ending,
      @Nullable Fault fault,
      Duration time,
      Consumer<ObjectNode> afterwards) {
    State state = ending.state();
    run.update(
        "state",
        state.toString(),
        "phase",
        null,
        "expiresAt",
        state.hasEnded() ? statuses.expiry() : null,
        "remainingMs",
        null,
        "error",
        state == State.FAILED || state == State.CANCELLED ? ending.data() : null,
        "owner",
        state.hasEnded() ? statuses.instance : null);
    if (fault != null && fault.code.equals(Fault.INTERNAL)) {
      Throwable cause = fault.getCause();
      LOG.log(
          System.Logger.Level.ERROR,
          "a job failed: " + fault.getMessage(),
          cause instanceof RenderException ? null : cause);
    }
    if (run.hasStatus && state.hasEnded()) {
      (state == State.DONE ? stats.done : state == State.FAILED ? stats.failed : stats.cancelled)
          .increment();
    }
    try {
      statuses.save(run);
      if (run.isSuperseded) {
        return;
      }
      if (state.hasEnded()) {
        afterwards.accept(run.status());
      }
    } catch (IOException | RuntimeException e) {
      LOG.log(System.Logger.Level.ERROR, "the end of a job could not be stored", e);
    }
    Order order = run.order;
    try {
      if (order != null && state == State.DONE) {
        hooks.completed(order, time);
      } else if (order != null && fault != null && state == State.FAILED) {
        hooks.failed(order, fault);
      }
    } catch (RuntimeException e) {
      LOG.log(System.Logger.Level.ERROR, "a listener failed", e);
    }
  }
}
