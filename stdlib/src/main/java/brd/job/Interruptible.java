package brd.job;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs a library call that never polls, on a thread of its own, so that the caller can be stopped.
 * The call must change nothing that others see.
 */
@Internal
public final class Interruptible {
  private static final int POLL_MILLISECONDS = 50;

  private Interruptible() {}

  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "brd-library-call", 1 << 26);
    thread.setDaemon(true);
    thread.start();
    try {
      while (!task.isDone()) {
        thread.join(POLL_MILLISECONDS);
        Job.poll();
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    } finally {
      if (!task.isDone()) {
        abandon(thread);
      }
    }
  }

  /** Ends the thread where the JVM still can, unless that would leave a class half initialised. */
  private static void abandon(Thread thread) {
    if (Arrays.stream(thread.getStackTrace())
        .noneMatch(f -> f.getMethodName().equals("<clinit>"))) {
      try {
        Thread.class.getMethod("stop").invoke(thread);
      } catch (ReflectiveOperationException e) {
        Job.notice("the interrupted computation runs on in the background until it ends");
      }
    }
  }
}
