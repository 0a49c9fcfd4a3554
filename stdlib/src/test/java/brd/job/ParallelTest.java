package brd.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private final int usual = Parallel.threads();

  @AfterEach
  void restore() {
    Parallel.setThreads(usual);
  }

  @Test
  void nestedWorkNeverExceedsTheThreads() {
    Parallel.setThreads(3);
    AtomicInteger busy = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Parallel.run(
        20,
        outer ->
            Parallel.run(
                outer,
                inner -> {
                  most.accumulateAndGet(busy.incrementAndGet(), Math::max);
                  LockSupport.parkNanos(200_000);
                  busy.decrementAndGet();
                  done.incrementAndGet();
                }));
    assertEquals(190, done.get());
    assertTrue(most.get() <= 3);
  }

  /** The inner run begins with no thread free. Its tasks go on until a second thread has come. */
  @Test
  void aThreadThatFallsIdleJoinsWorkThatHasBegun() {
    Parallel.setThreads(2);
    Phaser begun = new Phaser(2);
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    IntConsumer inner =
        task -> {
          seen.add(Thread.currentThread());
          if (task == 0) {
            begun.arrive();
          }
          if (seen.size() < 2) {
            LockSupport.parkNanos(1_000_000);
          }
        };
    Parallel.run(
        2,
        outer -> {
          if (outer == 0) {
            begun.arriveAndAwaitAdvance();
          } else {
            Parallel.run(30_000, inner);
          }
        });
    assertEquals(2, seen.size());
  }

  /** The three inner tasks meet only if the outer run leaves them all the threads that it can. */
  @Test
  void idleThreadsServeNestedWorkEvenAfterAFailure() {
    Parallel.setThreads(3);
    assertThrows(
        MathException.class,
        () ->
            Parallel.run(
                9,
                i -> {
                  throw new MathException("failed");
                }));
    Phaser meeting = new Phaser(3);
    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> Parallel.run(1, outer -> Parallel.run(3, inner -> meeting.arriveAndAwaitAdvance())));
  }
}
