package brd.builtin.sweep;

import java.util.List;

/** Other machines that run items. They hand the texts to a {@link RemoteTask}. */
public interface Cluster {
  /** The service that the optional module provides. */
  interface Connector {
    Cluster connect(String url);
  }

  /** A sweep under way. Closing it stops what is left. */
  interface Run extends AutoCloseable {
    /** The outcomes that have come since the last call; it waits only briefly for one. */
    List<String> poll();

    @Override
    void close();
  }

  Run start(String task, List<String> items);
}
