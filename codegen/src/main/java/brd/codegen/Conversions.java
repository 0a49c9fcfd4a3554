package brd.codegen;

import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The known conversions between Java types and values of the language. */
final class Conversions {
  private final Map<String, ExecutableElement> accepters = new HashMap<>();
  private final Map<String, ExecutableElement> wrappers = new HashMap<>();

  void addAccepter(ExecutableElement method) {
    accepters.put(name(method.getReturnType()), method);
  }

  void addWrapper(ExecutableElement method) {
    wrappers.put(name(method.getParameters().get(0).asType()), method);
  }

  /** The type without annotations, and boxed. */
  static String name(TypeMirror type) {
    String name = type.toString().replaceAll("@[\\w.]+|\\s", "");
    return switch (name) {
      case "int" -> "java.lang.Integer";
      case "long" -> "java.lang.Long";
      case "boolean" -> "java.lang.Boolean";
      case "double" -> "java.lang.Double";
      case "char" -> "java.lang.Character";
      default -> name;
    };
  }

  static String qualified(ExecutableElement method) {
    return method.getEnclosingElement() + "." + method.getSimpleName();
  }

  /** The method that accepts this type; null for Object, which needs none. */
  @Nullable ExecutableElement accepter(TypeMirror type) {
    ExecutableElement method = accepters.get(name(type));
    if (method == null && !name(type).equals("java.lang.Object")) {
      throw new IllegalArgumentException("no @Accepts method returns " + type);
    }
    return method;
  }

  /** Code that makes a value from {@code code}, which has the given type and is not null. */
  String wrap(TypeMirror type, String code) {
    ExecutableElement wrapper = wrappers.get(name(type));
    if (wrapper != null) {
      return qualified(wrapper) + "(" + code + ")";
    }
    if (name(type).startsWith("java.util.List<")) {
      String entry = "e" + name(type).length();
      String wrapped = wrap(((DeclaredType) type).getTypeArguments().get(0), entry);
      return "brd.value.ListValue.of("
          + code
          + (wrapped.equals(entry) ? "" : ", " + entry + " -> " + wrapped)
          + ")";
    }
    if (name(type)
        .matches(
            "brd\\.(value|builtin|perm|eval)\\..*|java\\.lang\\.(Object|Long|Boolean|Double|Character)")) {
      return code;
    }
    throw new IllegalArgumentException("no @Wraps method takes " + type);
  }
}
