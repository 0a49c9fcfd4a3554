package brd.builtin.sweep;

import brd.eval.Session;
import brd.job.Alarm;
import brd.job.Parallel;
import brd.value.ListValue;
import java.util.List;

/** A sweep's task as a machine of the cluster has it. Several threads may run its items. */
public final class RemoteTask {
  private final Session session;
  private final ValueReader reader;
  private final Task task;

  /** The session is fresh. It becomes this task's own, and stays locked for good. */
  public RemoteTask(Session session, String text) {
    this.session = session;
    reader = new ValueReader(session, true, List.of());
    task = Task.decode(text, session, reader);
    SharedState shared = new SharedState(session.context);
    shared.add(task.function());
    session.context.options.values().values().forEach(shared::add);
  }

  /** The item's outcome, worked out on this thread alone. */
  public String run(String text) {
    Parallel.stayOnThisThread();
    ListValue pair = (ListValue) reader.read(text);
    new SharedState(session.context).add(pair);
    Alarm alarm = Alarm.open();
    Outcome outcome;
    try {
      outcome = task.run(Math.toIntExact((Long) pair.get(0)), pair.get(1), alarm);
    } finally {
      alarm.close();
    }
    return outcome.encodeOrFail();
  }
}
