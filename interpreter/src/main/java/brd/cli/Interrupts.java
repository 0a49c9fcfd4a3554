package brd.cli;

import brd.job.Alarm;
import brd.job.Job;
import brd.value.BrdError;
import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Ends a run early, for a signal or the time limit, with an error at the line that was running. */
final class Interrupts {
  static final int INTERRUPTED = 130;
  static final int OUT_OF_TIME = 124;

  private static final String TIME_IS_UP = "stopped by --time-limit";
  private static final int GRACE_MILLIS = 800;

  private Interrupts() {}

  /** On a signal, the JVM exits once the run has stopped and counted down, or shortly anyway. */
  static void onSignal(CountDownLatch finished) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                try {
                  Job.cancel();
                  finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                  interrupt();
                }
              }
            });
  }

  /** Runs the work, and stops it after so many seconds unless that is 0. */
  static <T> T within(double seconds, Supplier<T> work) {
    Future<?> timer =
        seconds == 0 ? null : Alarm.after(seconds, () -> Alarm.GLOBAL.raise(TIME_IS_UP));
    try {
      return work.get();
    } finally {
      if (timer != null) {
        timer.cancel(false);
      }
    }
  }

  /** Ends the process soon after its time limit, even while it waits for input or output. */
  @SuppressWarnings("FutureReturnValueIgnored") // it is never cancelled
  static void haltAfter(double seconds, PrintStream err) {
    Alarm.after(
        seconds + 2,
        () -> {
          err.println("error: " + TIME_IS_UP);
          Runtime.getRuntime().halt(OUT_OF_TIME);
        });
  }

  /** The exit status for an error. */
  static int status(BrdError error) {
    return !error.isInterrupt()
        ? Main.FAILED
        : TIME_IS_UP.equals(Alarm.GLOBAL.reason()) ? OUT_OF_TIME : INTERRUPTED;
  }
}
