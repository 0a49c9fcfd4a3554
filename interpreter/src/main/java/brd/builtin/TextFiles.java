package brd.builtin;

import brd.job.Memory;
import brd.syntax.Source;
import brd.syntax.Transcript;
import brd.value.BrdError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;

/** The one place where files are read and written. */
public final class TextFiles {
  private static final AtomicLong DRAFTS = new AtomicLong();

  private TextFiles() {}

  public static Path path(String name) {
    try {
      return Path.of(
          name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    } catch (InvalidPathException e) {
      throw new BrdError("\"" + name + "\" cannot be the name of a file", "");
    }
  }

  public static byte[] bytes(Path path) {
    try {
      Memory.require(Files.size(path), 8, "bytes in " + path);
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw failure("read", path, e);
    }
  }

  public static String text(Path path) {
    return decode(bytes(path));
  }

  /** UTF-16, with or without its mark, if the first bytes say so; and otherwise UTF-8. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1))) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == -1 && bytes[1] == -2))
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  /** In its {@link #charset}, or else in Windows-1252; with every line end as \n. */
  public static String decode(byte[] bytes) {
    String text;
    try {
      text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  public static Source source(Path path) {
    return new Source(path.toString(), Transcript.inputOf(text(path)), path, 1);
  }

  /**
   * Writes a whole file beside its place and then moves it there, so a failure leaves the old one.
   */
  public static void replace(Path path, byte[] bytes) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        Files.write(path, bytes);
        return;
      }
      Path target = Files.exists(path) ? path.toRealPath() : path;
      Path draft =
          target.resolveSibling(
              "."
                  + target.getFileName()
                  + "."
                  + ProcessHandle.current().pid()
                  + "."
                  + DRAFTS.incrementAndGet()
                  + ".tmp");
      try {
        try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
            channel.write(buffer);
          }
          channel.force(false);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure("write", path, e);
    }
  }

  /** The same for text, as UTF-8. */
  public static void replace(String file, String text) {
    replace(path(file), text.getBytes(StandardCharsets.UTF_8));
  }

  public static void append(Path path, byte[] bytes) {
    try {
      Files.write(path, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw failure("write", path, e);
    }
  }

  public static BrdError failure(String verb, Path path, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "there is no such file or folder"
            : cause instanceof AccessDeniedException
                ? "permission is denied"
                : Files.isDirectory(path) ? "it is a folder" : String.valueOf(cause.getMessage());
    return new BrdError("cannot " + verb + " " + path + ": " + reason, "");
  }
}
