package brd.monodromy;

import brd.job.Job;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is worked out once, by one thread. An interrupted attempt leaves nothing behind, and
 * a thread that waits for another can be stopped.
 */
final class Lazy<T> {
  private final Supplier<T> compute;
  private final ReentrantLock lock = new ReentrantLock();
  private @Nullable T value;

  Lazy(Supplier<T> compute) {
    this.compute = compute;
  }

  T get() {
    while (!lock.tryLock()) {
      Job.poll();
      LockSupport.parkNanos(1_000_000);
    }
    try {
      if (value == null) {
        value = compute.get();
      }
      return value;
    } finally {
      lock.unlock();
    }
  }
}
