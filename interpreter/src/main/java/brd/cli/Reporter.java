package brd.cli;

import brd.job.Job;
import brd.value.BrdError;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes errors, notices and, on a terminal, one line of progress to the error stream. */
final class Reporter implements Job.Listener {
  private static final long FIRST_REPORT_NANOS = 1_000_000_000L;
  private static final long REPORT_NANOS = 250_000_000L;

  /** When a task was first heard of, and how far it had come. */
  private record Start(long nanos, long done) {}

  private final PrintStream err;
  private final boolean isTerminal;
  private final boolean showsProgress;
  private final Set<String> noticed = new HashSet<>();
  private final Map<String, Start> started = new ConcurrentHashMap<>();
  private volatile long lastReport = System.nanoTime();
  private volatile boolean lineIsOpen;
  private volatile boolean outputIsMidLine;

  Reporter(PrintStream err, boolean isTerminal, boolean quiet) {
    this.err = err;
    this.isTerminal = isTerminal;
    showsProgress = isTerminal && !quiet;
  }

  synchronized void error(BrdError error) {
    clear();
    String report = error.report();
    err.print(isTerminal ? report.replaceFirst("error:", Ink.paint("error:", Ink.ERROR)) : report);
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
    Start start = started.computeIfAbsent(task, key -> new Start(now, done));
    long elapsed = now - start.nanos;
    if (elapsed > FIRST_REPORT_NANOS
        && now - lastReport > REPORT_NANOS
        && done > start.done
        && done <= total) {
      lastReport = now;
      double left = elapsed / 1e9 * (total - done) / (done - start.done);
      show(task + ": " + (int) (100.0 * done / total) + "%, about " + duration(left) + " left");
    }
  }

  static String duration(double seconds) {
    return seconds < 120
        ? Math.round(Math.ceil(seconds)) + " s"
        : seconds < 7200
            ? Math.round(seconds / 60) + " min"
            : seconds < 48 * 3600
                ? Math.round(seconds / 3600) + " h"
                : Math.round(seconds / 86400) + " days";
  }

  private synchronized void show(String line) {
    if (!outputIsMidLine) {
      err.print("\r\033[K" + line);
      err.flush();
      lineIsOpen = true;
    }
  }

  @Override
  public void finished(String task) {
    if (showsProgress) {
      started.remove(task);
      clear();
    }
  }

  private synchronized void clear() {
    if (lineIsOpen) {
      err.print("\r\033[K");
      err.flush();
      lineIsOpen = false;
    }
  }

  /** The same stream, for a terminal that also shows the progress: neither overwrites the other. */
  OutputStream sharingTheScreen(OutputStream out) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        synchronized (Reporter.this) {
          clear();
          out.write(bytes, from, length);
          outputIsMidLine = length > 0 && bytes[from + length - 1] != '\n';
        }
      }
    };
  }
}
