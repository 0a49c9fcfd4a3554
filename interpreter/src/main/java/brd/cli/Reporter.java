package brd.cli;

import brd.job.Job;
import brd.value.BrdError;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes errors, notices and, on a terminal, one line of progress to the error stream. */
final class Reporter implements Job.Listener {
  private static final long FIRST_REPORT_NANOS = 1_000_000_000L;
  private static final long REPORT_NANOS = 250_000_000L;

  private final PrintStream err;
  private final boolean showsProgress;
  private final Set<String> noticed = new HashSet<>();
  private final Map<String, Long> started = new ConcurrentHashMap<>();
  private volatile long lastReport = System.nanoTime();
  private boolean lineIsOpen;

  Reporter(PrintStream err, boolean showsProgress) {
    this.err = err;
    this.showsProgress = showsProgress;
  }

  synchronized void error(BrdError error) {
    clear();
    err.print(error.report());
  }

  @Override
  public synchronized void notice(String text) {
    if (noticed.add(text)) {
      clear();
      err.println("note: " + text);
    }
  }

  @Override
  public void progress(String task, long done, long total) {
    if (!showsProgress) {
      return;
    }
    long now = System.nanoTime();
    long elapsed = now - started.computeIfAbsent(task, key -> now);
    if (elapsed > FIRST_REPORT_NANOS
        && now - lastReport > REPORT_NANOS
        && done > 0
        && done <= total) {
      lastReport = now;
      show(
          task
              + ": "
              + 100 * done / total
              + "%, about "
              + Math.round(elapsed / 1e9 * (total - done) / done)
              + " s left");
    }
  }

  private synchronized void show(String line) {
    err.print("\r\033[K" + line);
    err.flush();
    lineIsOpen = true;
  }

  @Override
  public synchronized void finished(String task) {
    started.remove(task);
    clear();
  }

  private void clear() {
    if (lineIsOpen) {
      err.print("\r\033[K");
      err.flush();
      lineIsOpen = false;
    }
  }
}
