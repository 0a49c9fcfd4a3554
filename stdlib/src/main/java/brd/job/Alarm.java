package brd.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A request to stop, which {@link Job#poll} turns into an exception in the threads it covers. */
@Internal
public final class Alarm {
  /** Covers every thread. */
  public static final Alarm GLOBAL = new Alarm(null);

  // How many alarms are raised. A poll looks no further while it is 0.
  static volatile int raised;

  private static final InheritableThreadLocal<Alarm> OWN = new InheritableThreadLocal<>();

  private final @Nullable Alarm outer;
  private volatile @Nullable String reason;
  private boolean closed;

  /** Started on first use. */
  private static final class Clock {
    static final ScheduledThreadPoolExecutor TIMER =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(null, task, "brd-clock", 0, false);
              thread.setDaemon(true);
              return thread;
            });

    static {
      TIMER.setRemoveOnCancelPolicy(true);
    }
  }

  private Alarm(@Nullable Alarm outer) {
    this.outer = outer;
  }

  /** One that covers this thread, and the threads that it starts, until {@link #close}. */
  public static Alarm open() {
    Alarm alarm = new Alarm(OWN.get());
    OWN.set(alarm);
    return alarm;
  }

  /** By the thread that opened it. */
  public void close() {
    synchronized (Alarm.class) {
      lower();
      closed = true;
    }
    OWN.set(outer);
  }

  /** The first reason stands. */
  public void raise(String why) {
    synchronized (Alarm.class) {
      if (reason == null && !closed) {
        reason = why;
        raised = raised + 1;
      }
    }
  }

  public void lower() {
    synchronized (Alarm.class) {
      if (reason != null) {
        reason = null;
        raised = raised - 1;
      }
    }
  }

  public @Nullable String reason() {
    return reason;
  }

  /** Runs a short action later, on a thread of the clock's, unless the result is cancelled. */
  public static Future<?> after(double seconds, Runnable action) {
    return Clock.TIMER.schedule(action, (long) (seconds * 1e6), TimeUnit.MICROSECONDS);
  }

  static void check() {
    String why = GLOBAL.reason;
    for (Alarm alarm = OWN.get(); why == null && alarm != null; alarm = alarm.outer) {
      why = alarm.reason;
    }
    if (why != null) {
      throw new CancellationException(why);
    }
  }
}
