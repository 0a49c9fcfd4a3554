package brd.library;

import brd.job.Internal;
import brd.job.Resources;
import java.util.List;

/** The library's source files. Each begins with a comment that is its topic in the manual. */
@Internal
public final class LibraryFiles {
  public static final List<String> NAMES =
      List.of("lists.brd", "numbers.brd", "matrices.brd", "groups.brd", "covers.brd");

  private LibraryFiles() {}

  public static String text(String name) {
    return Resources.text(LibraryFiles.class, name);
  }
}
