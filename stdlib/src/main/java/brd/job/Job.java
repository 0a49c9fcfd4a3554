package brd.job;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The contract of a long computation: it calls {@link #poll} often, so that it can be stopped, and
 * if it knows its size it reports through {@link #advance}. It caches only finished results, so
 * that stopping it leaves every value whole.
 */
public final class Job implements AutoCloseable {
  /** Where progress and remarks go. The mathematics itself prints nothing. */
  public interface Listener {
    void progress(String task, long done, long total);

    void finished(String task);

    /** Something the user should know about a result, such as that it is not proved. */
    void notice(String text);
  }

  private static final InheritableThreadLocal<Listener> OWN = new InheritableThreadLocal<>();
  private static volatile @Nullable Listener listener;

  private final String task;
  private final long total;
  private final AtomicLong done = new AtomicLong();

  private Job(String task, long total) {
    this.task = task;
    this.total = total;
  }

  /** Starts a task of {@code total} steps. */
  public static Job begin(String task, long total) {
    return new Job(task, total);
  }

  /** Counts more steps as done, from any thread, and polls. */
  public void advance(long steps) {
    poll();
    long now = done.addAndGet(steps);
    Listener current = listener();
    if (current != null) {
      current.progress(task, now, total);
    }
  }

  @Override
  public void close() {
    Listener current = listener();
    if (current != null) {
      current.finished(task);
    }
  }

  /** Throws CancellationException if {@link #cancel} was called since the last {@link #resume}. */
  public static void poll() {
    if (Alarm.raised != 0) {
      Alarm.check();
    }
  }

  /** Asks every running computation to stop. */
  public static void cancel() {
    Alarm.GLOBAL.raise("interrupted");
  }

  public static void resume() {
    Alarm.GLOBAL.lower();
  }

  public static void setListener(@Nullable Listener newListener) {
    listener = newListener;
  }

  /** Runs some work, with its threads, under another listener. */
  @Internal
  public static <T> T heardBy(Listener own, Supplier<T> work) {
    Listener outer = OWN.get();
    OWN.set(own);
    try {
      return work.get();
    } finally {
      OWN.set(outer);
    }
  }

  private static @Nullable Listener listener() {
    Listener own = OWN.get();
    return own != null ? own : listener;
  }

  public static void notice(String text) {
    Listener current = listener();
    if (current != null) {
      current.notice(text);
    }
  }
}
