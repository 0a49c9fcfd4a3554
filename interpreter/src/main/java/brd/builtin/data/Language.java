package brd.builtin.data;

import brd.codegen.Builtin;
import brd.codegen.Topic;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Copies;
import brd.value.Fail;
import brd.value.FunctionValue;
import brd.value.Infinity;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Printer;
import brd.value.Quit;
import brd.value.RecordValue;
import brd.value.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions, records, copies, errors and time. */
@Topic("Language")
public final class Language {
  private Language() {}

  @Builtin(
      name = "fail",
      constant = true,
      doc = "The answer when there is none.",
      example = "brd> Position([1], 2);\nfail")
  public static Object fail() {
    return Fail.FAIL;
  }

  @Builtin(
      name = "infinity",
      constant = true,
      doc = "A number above all cyclotomics.",
      example = "brd> 10^100 < infinity;\ntrue")
  public static Object infinity() {
    return Infinity.POSITIVE;
  }

  @Builtin(
      name = "CallFuncList",
      callsBack = true,
      doc = "Calls f with the entries of the list as its arguments.",
      example = "brd> CallFuncList(Gcd, [12, 18]);\n6")
  public static Kinds.Outcome callFuncList(Context context, FunctionValue f, ListValue arguments) {
    return new Kinds.Outcome(f.call(context, arguments.toArray()));
  }

  @Builtin(
      name = "NumberArgumentsFunction",
      doc = "How many arguments f takes; -n if it takes n - 1 or more.",
      example = "brd> NumberArgumentsFunction({a, b...} -> a);\n-2")
  public static int numberArguments(FunctionValue f) {
    return f.arity();
  }

  @Builtin(
      name = "ValueOption",
      doc = "The option of this name on the innermost call under way that has it, or fail.",
      example = "brd> f := {} -> ValueOption(\"level\");; f(: level := 3);\n3")
  public static @Nullable Object valueOption(Context context, String name) {
    return context.options.get(Printer.encode(name));
  }

  @Builtin(
      name = "RecNames",
      doc = "The names of a record's components, sorted.",
      example = "brd> RecNames(rec(b := 1, a := 2));\n[ \"a\", \"b\" ]")
  public static ListValue recNames(RecordValue record) {
    return ListValue.of(List.copyOf(record.sorted().keySet()), ListValue::ofBytes);
  }

  @Builtin(
      name = "ShallowCopy",
      doc = "A mutable copy with the same entries.",
      example = "brd> IsMutable(ShallowCopy(Immutable([1])));\ntrue")
  public static Object shallowCopy(Object value) {
    return Copies.shallow(value);
  }

  @Builtin(
      name = "StructuralCopy",
      doc = "A copy of everything mutable in the value, with the same sharing.",
      example = "brd> a := [[1]];; b := StructuralCopy(a);; b[1][1] := 2;; a;\n[ [ 1 ] ]")
  public static Object structuralCopy(Object value) {
    return Copies.structural(value);
  }

  @Builtin(
      name = "Immutable",
      doc = "A copy that cannot be changed, at any depth.",
      example = "brd> IsMutable(Immutable([[1]])[1]);\nfalse")
  public static Object immutable(Object value) {
    return Copies.immutable(value);
  }

  @Builtin(
      name = "MakeImmutable",
      doc = "Freezes the value in place, at every depth, and returns it.",
      example = "brd> a := [1];; MakeImmutable(a);; IsMutable(a);\nfalse")
  public static Object makeImmutable(Object value) {
    return Copies.freeze(value);
  }

  @Builtin(
      name = "Error ErrorNoReturn",
      doc = "Stops with the values, printed, as the message. There is no break loop.",
      example = "brd> Error(\"no \", 3);\nerror: no 3")
  @SuppressWarnings("DoNotCallSuggester") // throwing is its purpose
  public static void error(Object... values) {
    throw new BrdError(Printer.decode(InputOutput.printed(values)).strip(), "");
  }

  @Builtin(
      name = "SetAssertionLevel",
      doc =
          "From now on Assert(n, condition) checks its condition if n is at most this level, which begins at 0.",
      example = "brd> SetAssertionLevel(1); Assert(1, 1 = 2);\nerror: assertion failure")
  public static void setAssertionLevel(Context context, long level) {
    context.requireUnshared("the assertion level");
    context.assertionLevel = level;
  }

  @Builtin(
      name = "AssertionLevel",
      doc = "The level set by SetAssertionLevel.",
      example = "brd> AssertionLevel();\n0")
  public static long assertionLevel(Context context) {
    return context.assertionLevel;
  }

  @Builtin(
      name = "InfoWarning",
      constant = true,
      doc = "An info class whose level begins at 1.",
      example = "brd> Info(InfoWarning, 1, \"careful\");\n#I  careful")
  public static Object infoWarning() {
    return new Symbol("InfoWarning");
  }

  @Builtin(
      name = "NewInfoClass",
      doc =
          "A class for Info(class, n, values...), which prints if n is at most the class's level.",
      example =
          "brd> c := NewInfoClass(\"c\");; SetInfoLevel(c, 2); Info(c, 2, \"step \", 1);\n#I  step 1")
  public static Object newInfoClass(String name) {
    return new Symbol(name);
  }

  @Builtin(
      name = "SetInfoLevel",
      doc = "Sets the level of an info class.",
      example = "brd> SetInfoLevel(InfoWarning, 0); InfoLevel(InfoWarning);\n0")
  public static void setInfoLevel(Context context, Object infoClass, long level) {
    context.requireUnshared("an info level");
    context.infoLevels.put(infoClass, level);
  }

  @Builtin(
      name = "InfoLevel",
      doc = "The level of an info class.",
      example = "brd> InfoLevel(InfoWarning);\n1")
  public static long infoLevel(Context context, Object infoClass) {
    return context.infoLevels.getOrDefault(infoClass, 0L);
  }

  @Builtin(
      name = "Runtime",
      doc = "The milliseconds since the start, by the clock, since jobs use several threads.",
      example = "brd> Runtime() >= 0;\ntrue")
  public static long runtime(Context context) {
    return (System.nanoTime() - context.started) / 1_000_000;
  }

  @Builtin(
      name = "QuitGap QUIT_GAP",
      doc = "Ends the program with this exit status, from 0 to 255.",
      example = "brd> QuitGap(256);\nerror: from 0 to 255")
  public static void quit(int status) {
    if (status < 0 || status > 255) {
      throw new BrdError("`status` must be from 0 to 255, not " + status, "");
    }
    throw new Quit(status);
  }
}
