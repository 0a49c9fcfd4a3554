package brd.builtin.sweep;

import brd.eval.Closure;
import brd.syntax.Word;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SHA-256 hash of all that a value holds. It does not depend on which equal parts are shared, nor
 * on a function's place, layout or comments.
 */
final class Fingerprint {
  // A value under way has its depth in place of a hash, which is all that a cycle contributes.
  private final IdentityHashMap<Object, String> hashes = new IdentityHashMap<>();
  private int depth;

  private Fingerprint() {}

  static String of(Object value) {
    return new Fingerprint().hash(value);
  }

  private String hash(@Nullable Object value) {
    if (value == null || Shape.isLeaf(value)) {
      return value instanceof String text ? text.length() + ":" + text : String.valueOf(value);
    }
    String known = hashes.putIfAbsent(value, "^" + depth);
    if (known != null) {
      return known;
    }
    Shape shape = Shape.of(value);
    List<@Nullable Object> parts = shape.parts();
    if (value instanceof Closure closure) {
      parts = new ArrayList<>(parts.subList(Shape.PLACE_PARTS + 1, parts.size()));
      Word.of(closure.span().text()).stream().map(Word::text).forEach(parts::add);
    }
    MessageDigest digest = sha256();
    digest.update(shape.kind().getBytes(StandardCharsets.UTF_8));
    depth++;
    for (Object part : parts) {
      digest.update(("," + hash(part)).getBytes(StandardCharsets.UTF_8));
    }
    depth--;
    String hash = HexFormat.of().formatHex(digest.digest());
    hashes.put(value, hash);
    return hash;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
