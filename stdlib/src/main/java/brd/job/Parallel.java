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
 * Runs independent tasks on the threads that are free. A task may itself run tasks: they get other
 * threads only as those fall idle, so that no more than {@link #threads} are ever at work.
 */
public final class Parallel {
  /** Deep recursion in brd is deep recursion in Java. Only the pages that are used cost memory. */
  @Internal public static final long STACK_BYTES = 2L << 30;

  private static final ThreadLocal<Boolean> ALONE = new ThreadLocal<>();
  // The threads at work, less one.
  private static final AtomicInteger HELPING = new AtomicInteger();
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

  /** Keeps all later work of this thread on it, for when someone else shares out the cores. */
  @Internal
  public static void stayOnThisThread() {
    ALONE.set(true);
  }

  /** Runs tasks 0 to count - 1. They begin in order, and end in any. */
  @Internal
  public static void run(int count, IntConsumer task) {
    runWith(count, () -> task);
  }

  /** As {@link #run}, where each thread gets a worker of its own, which may hold scratch space. */
  @Internal
  public static void runWith(int count, Supplier<IntConsumer> workers) {
    if (count > 1 && threads > 1 && ALONE.get() == null) {
      new Team(count, workers).lead();
      return;
    }
    IntConsumer worker = workers.get();
    for (int i = 0; i < count; i++) {
      Job.poll();
      worker.accept(i);
    }
  }

  private static boolean reserve() {
    while (true) {
      int helping = HELPING.get();
      if (helping >= threads - 1) {
        return false;
      }
      if (HELPING.compareAndSet(helping, helping + 1)) {
        return true;
      }
    }
  }

  /**
   * The caller takes on free threads before each of its tasks. Each member frees a thread as it
   * ends, except the last, whose place is the caller's again.
   */
  private static final class Team implements Runnable {
    private final int count;
    private final Supplier<IntConsumer> workers;
    private final Thread caller = Thread.currentThread();
    private final List<Thread> started = new ArrayList<>();
    private final AtomicInteger members = new AtomicInteger(1);
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private boolean canStartThreads = true;

    Team(int count, Supplier<IntConsumer> workers) {
      this.count = count;
      this.workers = workers;
    }

    private void recruit(int tasksLeft) {
      while (canStartThreads && started.size() < tasksLeft && reserve()) {
        members.incrementAndGet();
        try {
          Thread helper = new Thread(null, this, "brd-worker", STACK_BYTES);
          helper.setDaemon(true);
          helper.start();
          started.add(helper);
        } catch (OutOfMemoryError noMoreThreads) {
          canStartThreads = false;
          leave();
        }
      }
    }

    void lead() {
      run();
      for (Thread helper : started) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          failure.compareAndSet(null, new CancellationException("interrupted"));
        }
      }
      if (failure.get() instanceof RuntimeException e) {
        throw e;
      }
      if (failure.get() instanceof Error e) {
        throw e;
      }
    }

    @Override
    public void run() {
      try {
        IntConsumer worker = workers.get();
        for (int i = next.getAndIncrement();
            i < count && failure.get() == null;
            i = next.getAndIncrement()) {
          Job.poll();
          if (Thread.currentThread() == caller) {
            recruit(count - 1 - i);
          }
          worker.accept(i);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      } finally {
        leave();
      }
    }

    private void leave() {
      if (members.decrementAndGet() > 0) {
        HELPING.decrementAndGet();
      }
    }
  }
}
