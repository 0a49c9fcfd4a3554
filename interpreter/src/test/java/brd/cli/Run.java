package brd.cli;

import brd.job.Parallel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;

/** What the command printed and returned. */
record Run(int status, String out, String err) {
  static Run of(String... words) {
    return withInput("", words);
  }

  static Run withInput(String input, String... words) {
    return withInput(input.getBytes(StandardCharsets.UTF_8), words);
  }

  static Run withInput(byte[] input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main main =
        new Main(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8));
    AtomicInteger status = new AtomicInteger(-1);
    Thread thread =
        new Thread(null, () -> status.set(main.run(words, "")), "brd", Parallel.STACK_BYTES);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    return new Run(
        status.get(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
