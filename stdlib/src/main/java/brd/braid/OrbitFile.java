package brd.braid;

import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.job.Internal;
import brd.job.MathException;
import brd.perm.Perm;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Braid orbits as text, in the format of docs/formats.md. An orbit is saved as its length and one
 * tuple, with all that says in what sense it is an orbit; the rest is worked out again when needed.
 */
public final class OrbitFile {
  private static final String MAGIC = "brd orbits ";
  private static final int VERSION = 2;

  private final List<BraidOrbit> orbits = new ArrayList<>();
  private @Nullable PermGroup group;
  private BraidOptions options = BraidOptions.DEFAULT;

  private final UnaryOperator<PermGroup> groups;

  private OrbitFile(UnaryOperator<PermGroup> groups) {
    this.groups = groups;
  }

  /** In the oldest version that can hold them. */
  public static String write(List<BraidOrbit> orbits) {
    int version = orbits.stream().anyMatch(orbit -> orbit.surface().genus() > 0) ? 2 : 1;
    StringBuilder text = new StringBuilder(MAGIC + version + "\n");
    String current = "";
    for (BraidOrbit orbit : orbits) {
      String setting = setting(orbit.layout);
      text.append(setting.equals(current) ? "" : setting)
          .append("orbit ")
          .append(orbit.size())
          .append(words(orbit.representative()));
      current = setting;
    }
    return text + "end " + checksum(text.toString()) + "\n";
  }

  private static String setting(Layout layout) {
    BraidOptions options = layout.options;
    StringBuilder text = new StringBuilder("group" + words(layout.group.generators()));
    if (options.baseGenus() > 0) {
      text.append("genus ").append(options.baseGenus()).append('\n');
    }
    if (layout.hasProduct()) {
      text.append("product").append(words(List.of(options.product())));
    }
    for (Homomorphism map : options.automorphisms()) {
      text.append("automorphism").append(words(map.apply(layout.group.generators())));
    }
    int[] blocks = options.blocks();
    if (blocks != null) {
      text.append("blocks").append(words(Arrays.stream(blocks).boxed().toList()));
    }
    List<int[]> braids = options.words();
    if (braids != null) {
      text.append("braids")
          .append(
              words(braids.stream().map(word -> Arrays.toString(word).replace(" ", "")).toList()));
    }
    return text.toString();
  }

  private static String words(List<?> items) {
    return items.stream().map(item -> " " + item).collect(Collectors.joining()) + "\n";
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return String.format(Locale.ROOT, "%08x", crc.getValue());
  }

  /** Refuses, with the reason, text that is damaged or of a newer version. */
  public static List<BraidOrbit> read(String text) {
    return read(text, group -> group);
  }

  /** With each group replaced by one that has the same generators, and may know more. */
  @Internal
  public static List<BraidOrbit> read(String text, UnaryOperator<PermGroup> groups) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty() || !lines.get(0).matches(MAGIC + "[1-9][0-9]{0,8}")) {
      throw new MathException(
          "this is not a file of saved orbits: it does not begin with \"" + MAGIC.strip() + "\"");
    }
    int version = Integer.parseInt(lines.get(0).substring(MAGIC.length()));
    if (version > VERSION) {
      throw new MathException(
          "the file has format version "
              + version
              + ", and this brd reads up to version "
              + VERSION,
          "open it with a newer brd");
    }
    String last = lines.get(lines.size() - 1);
    if (!last.startsWith("end ")) {
      throw new MathException("the file is damaged: it stops before its `end` line");
    }
    List<String> body = lines.subList(0, lines.size() - 1);
    if (!last.equals("end " + checksum(String.join("\n", body) + "\n"))) {
      throw new MathException("the file is damaged: its checksum does not match its contents");
    }
    OrbitFile file = new OrbitFile(groups);
    for (int i = 1; i < body.size(); i++) {
      try {
        file.readLine(List.of(body.get(i).split(" ", -1)));
      } catch (MathException | NumberFormatException e) {
        throw new MathException(
            "the file is damaged at line "
                + (i + 1)
                + ": "
                + (e instanceof MathException ? e.getMessage() : "a number is expected"));
      }
    }
    return file.orbits;
  }

  private void readLine(List<String> line) {
    List<String> rest = line.subList(1, line.size());
    if (line.get(0).equals("group")) {
      group = groups.apply(PermGroup.of(perms(rest)));
      options = BraidOptions.DEFAULT;
      return;
    }
    if (group == null) {
      throw new MathException("no group has been given");
    }
    switch (line.get(0)) {
      case "genus" -> options = options.withBaseGenus(Integer.parseInt(String.join(" ", rest)));
      case "product" -> options = options.withProduct(Perm.product(perms(rest)));
      case "automorphism" ->
          options =
              options.withAutomorphisms(
                  Stream.concat(
                          options.automorphisms().stream(),
                          Stream.of(automorphism(group, perms(rest))))
                      .toList());
      case "blocks" ->
          options = options.withBlocks(rest.stream().mapToInt(Integer::parseInt).toArray());
      case "braids" ->
          options =
              options.withWords(
                  rest.stream()
                      .map(
                          word ->
                              Arrays.stream(word.split("[\\[\\],]", -1))
                                  .filter(part -> !part.isEmpty())
                                  .mapToInt(Integer::parseInt)
                                  .toArray())
                      .toList());
      case "orbit" -> {
        BigInteger size = new BigInteger(rest.isEmpty() ? "" : rest.get(0));
        if (size.signum() <= 0) {
          throw new MathException("an orbit's length must be positive");
        }
        List<Perm> tuple = perms(rest.subList(1, rest.size()));
        Layout layout = BraidOrbits.layoutOf(group, tuple, options);
        orbits.add(new BraidOrbit(layout, layout.extend(tuple), size, null));
      }
      default -> throw new MathException("`" + line.get(0) + "` is no keyword");
    }
  }

  private static Homomorphism automorphism(PermGroup group, List<Perm> images) {
    Homomorphism map =
        images.size() == group.generators().size() && group.containsAll(images)
            ? Homomorphism.byImages(group, group, group.generators(), images)
            : null;
    if (map == null || !map.isInjective()) {
      throw new MathException("these images define no automorphism");
    }
    return map;
  }

  private static List<Perm> perms(List<String> words) {
    return words.stream().map(Perm::parse).toList();
  }
}
