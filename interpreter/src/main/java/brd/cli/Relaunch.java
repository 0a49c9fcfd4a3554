package brd.cli;

import brd.value.BrdError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jline.utils.Signals;

/** Gives --memory its effect where no launcher has: a heap's size is fixed when the JVM starts. */
final class Relaunch {
  private Relaunch() {}

  /** Runs the same command in a JVM with this much memory, and returns its exit status. */
  static int with(String memory, String[] words, String terminals) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + memory,
                "-D" + Main.TERMINALS + "=" + terminals,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(words));
    try {
      Process child = new ProcessBuilder(command).inheritIO().start();
      // The terminal sends Ctrl-C to the child too, which knows what to do with it.
      Signals.register("INT", () -> {});
      Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
      return child.onExit().join().exitValue();
    } catch (IOException e) {
      throw new BrdError("cannot start Java with --memory " + memory + ": " + e.getMessage(), "");
    }
  }
}
