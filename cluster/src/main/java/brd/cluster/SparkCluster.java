package brd.cluster;

import brd.builtin.sweep.Cluster;
import brd.job.Job;
import brd.value.BrdError;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Try;

/** A sweep is one Spark job. Spark places its tasks, and runs again those of a worker that dies. */
final class SparkCluster implements Cluster {
  /** Up to this many items, each is a task. A task costs some milliseconds, so more share tasks. */
  private static final int MAX_TASKS = 10_000;

  private static final int POLL_MILLISECONDS = 50;
  private static final long PATIENCE_NANOS = 30_000_000_000L;

  private final JavaSparkContext spark;

  SparkCluster(JavaSparkContext spark) {
    this.spark = spark;
  }

  static String reason(Throwable thrown) {
    return String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
  }

  @Override
  public Run start(String task, List<String> items) {
    if (spark.sc().isStopped()) {
      throw new BrdError("the connection to the cluster has ended", "start brd again");
    }
    return new SparkRun(task, items);
  }

  private final class SparkRun implements Run {
    private final BlockingQueue<String> arrived = new LinkedBlockingQueue<>();
    private final Broadcast<String> task;
    private final FutureAction<BoxedUnit> job;
    private long lastHadWorkers = System.nanoTime();

    SparkRun(String text, List<String> items) {
      int tasks = Math.min(items.size(), MAX_TASKS);
      task = spark.broadcast(text);
      job =
          spark
              .sc()
              .submitJob(
                  spark.parallelize(items, tasks).rdd(),
                  new SparkTask(task),
                  CollectionConverters.asScala(
                          IntStream.range(0, tasks).mapToObj(number -> (Object) number).toList())
                      .toSeq(),
                  (number, outcomes) -> {
                    arrived.addAll(List.of(outcomes));
                    return BoxedUnit.UNIT;
                  },
                  () -> BoxedUnit.UNIT);
    }

    @Override
    public List<String> poll() {
      // Read first: once the job has ended, all its outcomes are in the queue.
      Try<BoxedUnit> ending = job.value().isDefined() ? job.value().get() : null;
      String first;
      try {
        first = arrived.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
      if (first == null) {
        Job.poll();
        if (ending != null && ending.isFailure()) {
          throw new BrdError(
              "the cluster gave up: " + reason(ending.failed().get()),
              "BRD_JAVA_OPTIONS=-Dbrd.sparkLog=warn shows Spark's log");
        }
        noteLackOfWorkers();
        return List.of();
      }
      List<String> outcomes = new ArrayList<>(List.of(first));
      arrived.drainTo(outcomes);
      return outcomes;
    }

    private void noteLackOfWorkers() {
      // The driver counts as an executor.
      if (spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1) {
        lastHadWorkers = System.nanoTime();
      } else if (System.nanoTime() - lastHadWorkers > PATIENCE_NANOS) {
        Job.notice(
            "waiting for a worker with a free core and "
                + spark.getConf().get("spark.executor.memory")
                + " of memory (spark.executor.memory)");
      }
    }

    @Override
    public void close() {
      if (!spark.sc().isStopped()) {
        job.cancel();
        task.unpersist();
      }
    }
  }
}
