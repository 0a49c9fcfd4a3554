package brd.builtin.data;

import brd.codegen.Accepts;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.value.Copies;
import brd.value.Key;
import brd.value.Lockable;
import brd.value.Printer;
import brd.value.SavedKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hash table from values to values. A key is copied when it is added, so later changes do not
 * move it.
 */
@Topic("Dictionaries")
public final class Dictionary extends Lockable.Plain {
  private final Map<Key, Object> entries = new HashMap<>();

  /** Its keys and values in turn, in an order that depends on the keys alone. */
  public static final SavedKind<Dictionary> SAVED =
      new SavedKind<>(
          "dictionary",
          Dictionary.class,
          dictionary ->
              dictionary.entries.entrySet().stream()
                  .sorted(Comparator.comparing(entry -> Printer.print(entry.getKey().value())))
                  .flatMap(entry -> Stream.of(entry.getKey().value(), entry.getValue()))
                  .toList(),
          parts -> {
            Dictionary dictionary = new Dictionary();
            while (parts.hasNext()) {
              add(dictionary, parts.next(), parts.next());
            }
            return dictionary;
          });

  @Override
  public Iterable<Object> contents() {
    return entries.values();
  }

  @Accepts("a dictionary")
  public static @Nullable Dictionary dictionary(Object value) {
    return value instanceof Dictionary dictionary ? dictionary : null;
  }

  @Override
  public void print(Printer printer) {
    printer.text("<lookup dictionary>");
  }

  @Builtin(
      name = "NewDictionary",
      doc =
          "An empty dictionary, for keys of any kind. GAP's arguments, a sample key and true, are accepted and not needed.",
      example =
          "brd> d := NewDictionary([1], true);; AddDictionary(d, [2], \"two\"); LookupDictionary(d, [2]);\n\"two\"")
  public static Dictionary create(Object... hints) {
    return new Dictionary();
  }

  @Builtin(
      name = "AddDictionary",
      doc = "Stores a value under a key; without a value, true.",
      example =
          "brd> d := NewDictionary(1, false);; AddDictionary(d, 5); KnowsDictionary(d, 5);\ntrue")
  public static void add(Dictionary dictionary, Object key, Object value) {
    dictionary.requireUnlocked("a dictionary");
    dictionary.entries.put(new Key(Copies.immutable(key)), value);
  }

  @Form("AddDictionary")
  public static void add(Dictionary dictionary, Object key) {
    add(dictionary, key, true);
  }

  @Builtin(
      name = "LookupDictionary",
      doc = "The value under a key, or fail.",
      example = "brd> LookupDictionary(NewDictionary(1, true), 5);\nfail")
  public static @Nullable Object lookup(Dictionary dictionary, Object key) {
    return dictionary.entries.get(new Key(key));
  }

  @Builtin(
      name = "KnowsDictionary",
      doc = "Whether the key has been added.",
      example = "brd> KnowsDictionary(NewDictionary(1, true), 5);\nfalse")
  public static boolean knows(Dictionary dictionary, Object key) {
    return dictionary.entries.containsKey(new Key(key));
  }
}
