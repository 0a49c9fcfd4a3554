package brd.builtin.sweep;

import brd.builtin.TextFiles;
import brd.job.Job;
import brd.value.BrdError;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The file that records a sweep's results, a line each, and that only one process has open. Each
 * line has a checksum, so a torn or damaged one costs only its own item. docs/formats.md has the
 * format.
 */
final class Journal implements AutoCloseable {
  private static final String MAGIC = "brd journal ";
  private static final int VERSION = 1;
  private static final int SUM_LENGTH = 8;
  private static final long SYNC_NANOS = 1_000_000_000L;

  /** Which sweep it is: the length of the list, and the fingerprints of the list and function. */
  record Identity(int items, String list, String function) {
    String listPart() {
      return "items " + items + " list " + list + " ";
    }

    String text() {
      return listPart() + "function " + function;
    }
  }

  private final Path path;
  private final FileChannel channel;
  private final Deque<byte[]> unwritten = new ArrayDeque<>();
  private final Thread syncer = new Thread(this::syncRegularly, "brd-journal");
  // Where the last whole line ends.
  private long end;
  private volatile boolean unsynced;
  private volatile boolean closed;

  Journal(Path path, FileChannel channel, Identity identity) throws IOException {
    this.path = path;
    this.channel = channel;
    try {
      if (channel.tryLock() == null) {
        throw refusal("is in use by another process", "let that one end, or name another file");
      }
      begin(identity);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
    syncer.setDaemon(true);
    syncer.start();
  }

  static Journal open(Path path, Identity identity) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new IOException("it is not an ordinary file");
      }
      return new Journal(
          path,
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE),
          identity);
    } catch (IOException | OverlappingFileLockException e) {
      throw TextFiles.failure(
          "use the journal",
          path,
          e instanceof IOException cause ? cause : new IOException("it is in use"));
    }
  }

  private BrdError refusal(String reason, String hint) {
    return new BrdError("the journal " + path + " " + reason, hint);
  }

  private static String sum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.ISO_8859_1));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private static String line(String text) {
    return sum(text) + " " + text + "\n";
  }

  /** A line's text, or null if its checksum is wrong. */
  private static @Nullable String checked(String line) {
    String text = line.length() > SUM_LENGTH ? line.substring(SUM_LENGTH + 1).strip() : "";
    return line.startsWith(sum(text) + " ") ? text : null;
  }

  /** Checks the two lines of the header, or writes them if the file stops within them. */
  private void begin(Identity identity) throws IOException {
    String header = MAGIC + VERSION + "\n" + line(identity.text());
    ByteBuffer start = ByteBuffer.allocate(2 * header.length());
    channel.read(start, 0);
    String found = new String(start.array(), 0, start.position(), StandardCharsets.ISO_8859_1);
    if (found.length() < header.length() && header.startsWith(found)) {
      write(header.getBytes(StandardCharsets.ISO_8859_1));
      channel.force(true);
      return;
    }
    String[] lines = found.split("\n", 3);
    if (!lines[0].strip().matches(MAGIC + "[0-9]+")) {
      throw new BrdError(path + " is not a journal, and was left as it is", "name another file");
    }
    if (!lines[0].strip().equals(MAGIC + VERSION)) {
      throw refusal(
          "has format version "
              + lines[0].substring(MAGIC.length()).strip()
              + ", and this brd reads version "
              + VERSION,
          "open it with a newer brd");
    }
    String theirs = lines.length < 3 ? null : checked(lines[1]);
    String afresh = "to begin afresh, name another file or delete this one";
    if (theirs == null) {
      throw refusal("is damaged in its second line, which says what sweep it is from", afresh);
    }
    if (!theirs.equals(identity.text())) {
      throw refusal(
          theirs.startsWith(identity.listPart())
              ? "is from another function, or from other values of the variables that it uses"
              : "is from another list",
          afresh);
    }
    end = 2L + lines[0].length() + lines[1].length();
  }

  /** Gives each sound record to the taker, which throws for one that makes no sense. */
  void replay(Consumer<String> taker) {
    try {
      // It is not closed, since that would close the channel.
      InputStream in = new BufferedInputStream(Channels.newInputStream(channel.position(end)));
      StringBuilder line = new StringBuilder();
      int damaged = 0;
      for (int b = in.read(); b >= 0; b = in.read()) {
        line.append((char) b);
        if (b == '\n') {
          Job.poll();
          damaged += take(checked(line.toString()), taker) ? 0 : 1;
          end += line.length();
          line.setLength(0);
        }
      }
      channel.truncate(end);
      if (damaged > 0) {
        Job.notice(
            "the journal "
                + path
                + " has damaged records ("
                + damaged
                + "); their items run again");
      }
    } catch (IOException e) {
      throw TextFiles.failure("read the journal", path, e);
    }
  }

  private static boolean take(@Nullable String text, Consumer<String> taker) {
    try {
      if (text != null) {
        taker.accept(text);
      }
      return text != null;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** A record that cannot be written now is kept, and tried again every second. */
  synchronized void append(String text) {
    unwritten.add(line(text).getBytes(StandardCharsets.ISO_8859_1));
    if (unwritten.size() == 1) {
      String failure = catchUp();
      if (failure != null) {
        Job.notice(
            "cannot write the journal "
                + path
                + " ("
                + failure
                + "); the sweep goes on, and will record its results once it can");
      }
    }
  }

  /** Returns the reason if it cannot. A torn line stays last, and the next try writes over it. */
  private synchronized @Nullable String catchUp() {
    try {
      for (; !unwritten.isEmpty(); unwritten.remove()) {
        write(unwritten.element());
      }
      return null;
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private void write(byte[] bytes) throws IOException {
    for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
      channel.write(buffer, end + buffer.position());
    }
    end += bytes.length;
    unsynced = true;
  }

  /** What is written outlives this process at once, but a loss of power only after a sync. */
  private void syncRegularly() {
    boolean last = false;
    while (!last) {
      LockSupport.parkNanos(SYNC_NANOS);
      last = closed;
      catchUp();
      if (unsynced) {
        unsynced = false;
        try {
          channel.force(false);
        } catch (IOException e) {
          Job.notice("the journal " + path + " may not be on the disk: " + e.getMessage());
        }
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(syncer);
    try {
      syncer.join();
      channel.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      Job.notice("cannot close the journal " + path + ": " + e.getMessage());
    }
    synchronized (this) {
      if (!unwritten.isEmpty()) {
        Job.notice(
            "the journal "
                + path
                + " lacks "
                + unwritten.size()
                + " of the results, which could not be written");
      }
    }
  }
}
