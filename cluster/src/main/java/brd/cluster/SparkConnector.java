package brd.cluster;

import brd.builtin.sweep.Cluster;
import brd.job.Interruptible;
import brd.value.BrdError;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts Spark's driver in this process. Any setting can be overridden by a system property. */
public final class SparkConnector implements Cluster.Connector {
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLISECONDS = 5000;
  private static final String HINT =
      "give spark://host:port of a running master, or local[2] to try it out; see docs/sweeps.md";

  @Override
  public Cluster connect(String url) {
    return Interruptible.call(
        () -> {
          if (url.startsWith(STANDALONE)) {
            requireListening(url);
          }
          return new SparkCluster(start(url));
        });
  }

  /** Spark itself would try for a minute before it said that there is no master. */
  private static void requireListening(String url) {
    for (String master : url.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        URI address = new URI(STANDALONE + master);
        socket.connect(
            new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLISECONDS);
        return;
      } catch (IOException | URISyntaxException | IllegalArgumentException e) {
        // The next one may be the live master.
      }
    }
    throw new BrdError("no Spark master answers at " + url, HINT);
  }

  private static JavaSparkContext start(String url) {
    SparkConf settings =
        new SparkConf()
            .setMaster(url)
            .setIfMissing("spark.app.name", "brd")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.driver.maxResultSize", "0")
            .setIfMissing("spark.executor.memory", "4g");
    // The daemons read this variable themselves. Unlike a property, it is hidden from other users.
    String secret = System.getenv("_SPARK_AUTH_SECRET");
    if (secret != null) {
      settings.setIfMissing("spark.authenticate.secret", secret);
    }
    try {
      JavaSparkContext spark = new JavaSparkContext(settings);
      for (Class<?> inJar : List.of(Cluster.class, SparkConnector.class)) {
        spark.addJar(inJar.getProtectionDomain().getCodeSource().getLocation().toURI().toString());
      }
      return spark;
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new BrdError("cannot start Spark at " + url + ": " + SparkCluster.reason(e), HINT);
    }
  }
}
