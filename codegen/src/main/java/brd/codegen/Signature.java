package brd.codegen;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** One form of a built-in, and the code that tries it. */
record Signature(ExecutableElement method, Conversions conversions) {
  private static boolean isSupplied(VariableElement parameter) {
    return Conversions.name(parameter.asType()).matches("brd\\.value\\.(Context|Options)");
  }

  /** The parameters that the user fills, without a final varargs. */
  List<VariableElement> fixed() {
    List<VariableElement> fixed = new ArrayList<>(method.getParameters());
    fixed.removeIf(Signature::isSupplied);
    return method.isVarArgs() ? fixed.subList(0, fixed.size() - 1) : fixed;
  }

  int generality() {
    int total = method.isVarArgs() ? 1000 : 0;
    for (VariableElement parameter : fixed()) {
      ExecutableElement accepter = conversions.accepter(parameter.asType());
      total += accepter == null ? 100 : accepter.getAnnotation(Accepts.class).generality();
    }
    return total;
  }

  boolean takes(int count) {
    return method.isVarArgs() ? count >= fixed().size() : count == fixed().size();
  }

  /** The parameter names as the help shows them. */
  String usage() {
    List<String> names = new ArrayList<>();
    for (VariableElement parameter : fixed()) {
      names.add(parameter.getSimpleName().toString());
    }
    if (method.isVarArgs()) {
      names.add(
          method.getParameters().get(method.getParameters().size() - 1).getSimpleName() + "...");
    }
    return String.join(", ", names);
  }

  /** Code that returns the result if the {@code arguments} fit, and otherwise falls through. */
  String attempt(List<String> arguments, String rest) {
    StringBuilder code = new StringBuilder("      {\n");
    List<String> passed = new ArrayList<>();
    int open = 1;
    int next = 0;
    for (VariableElement parameter : method.getParameters()) {
      if (isSupplied(parameter)) {
        passed.add(
            Conversions.name(parameter.asType()).endsWith("Context") ? "context" : "options");
      } else if (next == fixed().size()) {
        passed.add(rest);
      } else {
        ExecutableElement accepter = conversions.accepter(parameter.asType());
        String argument = arguments.get(next++);
        if (accepter != null) {
          code.append(
              String.format(
                  "        var p%d = %s(%s); if (p%1$d != null) {%n",
                  next, Conversions.qualified(accepter), argument));
          open++;
        }
        passed.add(accepter == null ? argument : "p" + next);
      }
    }
    String call = Conversions.qualified(method) + "(" + String.join(", ", passed) + ")";
    String result = conversionOfResult(call);
    // "if (true)" keeps the code after a form that accepts everything legal.
    return code + "        if (true) { " + result + " }\n      " + "}".repeat(open) + "\n";
  }

  private String conversionOfResult(String call) {
    if (method.getReturnType().getKind() == TypeKind.VOID) {
      return call + "; return null;";
    }
    String wrapped = conversions.wrap(method.getReturnType(), "r");
    return "var r = "
        + call
        + "; "
        + (method.getReturnType().getKind().isPrimitive()
            ? ""
            : "if (r == null) return brd.value.Fail.FAIL; ")
        + "return "
        + wrapped
        + ";";
  }

  /** Code for the Parameters that say why arguments did not fit. */
  String description() {
    List<String> parts = new ArrayList<>();
    for (VariableElement parameter : fixed()) {
      ExecutableElement accepter = conversions.accepter(parameter.asType());
      parts.add(
          String.format(
              "new Parameter(\"%s\", \"%s\", v -> %s)",
              parameter.getSimpleName(),
              accepter == null ? "anything" : accepter.getAnnotation(Accepts.class).value(),
              accepter == null ? "true" : Conversions.qualified(accepter) + "(v) != null"));
    }
    return "new Shape(\""
        + usage()
        + "\", "
        + method.isVarArgs()
        + ", java.util.List.of("
        + String.join(", ", parts)
        + "))";
  }
}
