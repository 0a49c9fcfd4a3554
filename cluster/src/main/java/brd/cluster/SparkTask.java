package brd.cluster;

import brd.builtin.sweep.RemoteTask;
import brd.cli.Sessions;
import brd.job.Alarm;
import brd.job.Parallel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What runs on a worker: some items of one sweep. */
final class SparkTask extends AbstractFunction1<Iterator<String>, String[]>
    implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int POLL_MILLISECONDS = 100;

  // The latest sweep, kept so that its items share what is worked out about its groups.
  private static long latestId = -1;
  private static @Nullable RemoteTask latest;

  private final Broadcast<String> text;

  SparkTask(Broadcast<String> text) {
    this.text = text;
  }

  private static synchronized RemoteTask task(Broadcast<String> text) {
    if (latest == null || latestId != text.id()) {
      latest = new RemoteTask(Sessions.silent(), text.value());
      latestId = text.id();
    }
    return latest;
  }

  /** On a thread of its own, since Spark's have small stacks, and to notice a cancelled job. */
  @Override
  public String[] apply(Iterator<String> items) {
    TaskContext context = TaskContext.get();
    Alarm alarm = Alarm.open();
    try {
      FutureTask<String[]> work = new FutureTask<>(() -> runAll(items));
      Thread thread = new Thread(null, work, "brd-worker", Parallel.STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      while (thread.isAlive()) {
        thread.join(POLL_MILLISECONDS);
        if (context.isInterrupted()) {
          alarm.raise("interrupted");
        }
      }
      // The outcome of an item that was stopped from outside is not its own.
      context.killTaskIfInterrupted();
      return work.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      alarm.close();
    }
  }

  private String[] runAll(Iterator<String> items) {
    RemoteTask task = task(text);
    List<String> outcomes = new ArrayList<>();
    while (items.hasNext()) {
      outcomes.add(task.run(items.next()));
    }
    return outcomes.toArray(new String[0]);
  }
}
