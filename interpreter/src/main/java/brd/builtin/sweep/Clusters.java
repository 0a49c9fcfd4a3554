package brd.builtin.sweep;

import brd.value.BrdError;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;

/** Connects when the first sweep needs it, and keeps the connection until the process ends. */
final class Clusters {
  private static final Map<String, Cluster> CONNECTED = new HashMap<>();

  private Clusters() {}

  static synchronized Cluster at(String url) {
    return CONNECTED.computeIfAbsent(url, key -> connector().connect(key));
  }

  private static Cluster.Connector connector() {
    return ServiceLoader.load(Cluster.Connector.class)
        .findFirst()
        .orElseThrow(
            () ->
                new BrdError(
                    "--cluster needs brd's Spark module, which is not installed",
                    "docs/sweeps.md says how to add it"));
  }
}
