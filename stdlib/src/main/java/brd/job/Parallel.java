package brd.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on all threads. A task that itself runs tasks does so on its own thread.
 */
public final class Parallel {
  /** Deep recursion in brd is deep recursion in Java. Only the pages that are used cost memory. */
  @Internal public static final long STACK_BYTES = 2L << 30;

  private static final ThreadLocal<Boolean> INSIDE = new ThreadLocal<>();
  private static volatile int threads = Runtime.getRuntime().availableProcessors();

  private Parallel() {}

  public static int threads() {
    return threads;
  }

  public static void setThreads(int count) {
    if (count < 1) {
      throw new MathException("the number of threads must be positive, not " + count);
    }
    threads = count;
  }

  /** Runs tasks 0 to count - 1, in no fixed order. */
  @Internal
  public static void run(int count, IntConsumer task) {
    runWith(count, () -> task);
  }

  /** As {@link #run}, where each thread gets a worker of its own, which may hold scratch space. */
  @Internal
  public static void runWith(int count, Supplier<IntConsumer> workers) {
    if (Math.min(count, threads) <= 1 || INSIDE.get() != null) {
      IntConsumer worker = workers.get();
      for (int i = 0; i < count; i++) {
        Job.poll();
        worker.accept(i);
      }
      return;
    }
    Team team = new Team(count, workers);
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(count, threads); i++) {
      Thread helper = new Thread(null, team, "brd-worker", 1 << 26);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    team.run();
    for (Thread helper : helpers) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        team.failure.compareAndSet(null, new CancellationException("interrupted"));
      }
    }
    Throwable failure = team.failure.get();
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }

  private static final class Team implements Runnable {
    final int count;
    final Supplier<IntConsumer> workers;
    final AtomicInteger next = new AtomicInteger();
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Team(int count, Supplier<IntConsumer> workers) {
      this.count = count;
      this.workers = workers;
    }

    @Override
    public void run() {
      INSIDE.set(true);
      try {
        IntConsumer worker = workers.get();
        for (int i = next.getAndIncrement();
            i < count && failure.get() == null;
            i = next.getAndIncrement()) {
          Job.poll();
          worker.accept(i);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      } finally {
        INSIDE.remove();
      }
    }
  }
}
