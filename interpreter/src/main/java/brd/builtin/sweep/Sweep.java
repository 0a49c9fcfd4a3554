package brd.builtin.sweep;

import brd.eval.Session;
import brd.job.Alarm;
import brd.job.Job;
import brd.job.Parallel;
import brd.value.BrdError;
import brd.value.ListValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One call of ParList: takes what the journal has, and runs the rest here or on the cluster. */
final class Sweep {
  private static final String NOT_NEEDED = "an earlier item has failed";

  private final Task task;
  private final ListValue items;
  private final SharedState shared;
  private final Session session;
  private final Results results;
  private final Map<Integer, Alarm> running = new ConcurrentHashMap<>();
  private @Nullable ValueReader reader;
  private @Nullable Journal journal;

  Sweep(Task task, ListValue items, SharedState shared) {
    this.task = task;
    this.items = items;
    this.shared = shared;
    session = (Session) task.context().host;
    results = new Results(items, task.context().out);
  }

  ListValue run(@Nullable Path file) {
    try (Journal opened = file == null ? null : Journal.open(file, identity())) {
      journal = opened;
      if (opened != null) {
        resume(opened);
      }
      int[] missing = results.missing();
      try (Job job = Job.begin("ParList", missing.length)) {
        String cluster = session.cluster;
        if (cluster == null || task.context().isItem() || missing.length == 0) {
          runHere(missing, job);
        } else {
          runOn(Clusters.at(cluster), missing, job);
        }
      }
    }
    return results.list();
  }

  private Journal.Identity identity() {
    @Nullable Object[] entries = new Object[items.size()];
    Arrays.setAll(entries, items::peek);
    return new Journal.Identity(
        entries.length,
        Fingerprint.of(ListValue.wrap(entries)),
        Fingerprint.of(task.definition(shared.globals)));
  }

  private synchronized ValueReader reader() {
    if (reader == null) {
      reader = new ValueReader(session, false, shared.groups);
    }
    return reader;
  }

  /** An item that ran out of time is tried again only if it now has longer. */
  private void resume(Journal from) {
    Map<Integer, Outcome> latest = new TreeMap<>();
    from.replay(
        text -> {
          Outcome outcome = Outcome.decode(text, reader());
          if (items.peek(outcome.position()) == null) {
            throw new IllegalArgumentException("no such item");
          }
          if (!outcome.isUnfinished()
              || (task.timeLimit() > 0 && task.timeLimit() <= outcome.timeLimit())) {
            latest.put(outcome.position(), outcome);
          }
        });
    latest.values().forEach(results::add);
  }

  private void runHere(int[] positions, Job job) {
    Parallel.run(
        positions.length,
        i -> {
          try {
            runItem(positions[i]);
            job.advance(1);
          } catch (RuntimeException | Error e) {
            running.values().forEach(alarm -> alarm.raise(NOT_NEEDED));
            throw e;
          }
        });
  }

  private void runItem(int position) {
    Alarm alarm = Alarm.open();
    Outcome outcome;
    try {
      running.put(position, alarm);
      if (!results.needs(position)) {
        return;
      }
      outcome = task.run(position, items.get(position), alarm);
      BrdError error = outcome.error();
      if (error != null && error.isInterrupt() && NOT_NEEDED.equals(alarm.reason())) {
        return;
      }
    } finally {
      running.remove(position);
      alarm.close();
    }
    // With a journal the result is always the one read back, so that all runs see the same.
    if (journal != null && outcome.error() == null) {
      accept(outcome.encodeOrFail());
    } else {
      results.add(outcome);
    }
    running.forEach(
        (other, its) -> {
          if (!results.needs(other)) {
            its.raise(NOT_NEEDED);
          }
        });
  }

  private void accept(String text) {
    Outcome outcome = Outcome.decode(text, reader());
    if (journal != null && outcome.error() == null) {
      journal.append(text);
    }
    results.add(outcome);
  }

  private void runOn(Cluster cluster, int[] positions, Job job) {
    List<String> encoded = new ArrayList<>();
    for (int position : positions) {
      encoded.add(ValueWriter.program(ListValue.wrap((long) position, items.get(position))));
    }
    try (Cluster.Run run = cluster.start(task.encode(shared.globals), encoded)) {
      while (!results.isSettled()) {
        List<String> arrived = run.poll();
        arrived.forEach(this::accept);
        job.advance(arrived.size());
      }
    }
  }
}
