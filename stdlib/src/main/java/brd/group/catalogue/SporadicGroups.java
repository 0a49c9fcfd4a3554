package brd.group.catalogue;

import brd.group.PermGroup;
import brd.job.MathException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sporadic simple groups that the catalogue holds, each in its action of least degree. */
public final class SporadicGroups {
  private record Entry(String name, int degree, long order) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry("M11", 11, 7920),
          new Entry("M12", 12, 95040),
          new Entry("M22", 22, 443520),
          new Entry("M23", 23, 10200960),
          new Entry("M24", 24, 244823040),
          new Entry("J1", 266, 175560),
          new Entry("J2", 100, 604800),
          new Entry("HS", 100, 44352000),
          new Entry("McL", 275, 898128000),
          new Entry("Co3", 276, 495766656000L),
          new Entry("Suz", 1782, 448345497600L),
          new Entry("He", 2058, 4030387200L),
          new Entry("Co2", 2300, 42305421312000L),
          new Entry("Fi22", 3510, 64561751654400L),
          new Entry("Ru", 4060, 145926144000L));

  private SporadicGroups() {}

  /** By its name in the ATLAS, in either case. */
  public static PermGroup named(String name) {
    for (Entry entry : ENTRIES) {
      if (entry.name.equalsIgnoreCase(name)) {
        return IntStream.rangeClosed(1, Catalogue.PRIMITIVE.count(entry.degree))
            .mapToObj(number -> Catalogue.PRIMITIVE.get(entry.degree, number))
            .filter(group -> group.order().equals(BigInteger.valueOf(entry.order)))
            .findFirst()
            .orElseThrow();
      }
    }
    throw new MathException(
        "the catalogue has no sporadic group \"" + name + "\"",
        "it has " + ENTRIES.stream().map(Entry::name).collect(Collectors.joining(", ")));
  }
}
