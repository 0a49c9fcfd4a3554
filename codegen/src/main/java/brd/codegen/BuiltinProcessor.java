package brd.codegen;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Writes one class for each {@link Builtin}, and an index of them. So a call needs no reflection,
 * and start-up loads only the built-ins that a script names.
 */
@SupportedAnnotationTypes("brd.codegen.*")
public final class BuiltinProcessor extends AbstractProcessor {
  private static final String PACKAGE = "brd.builtin.generated";
  private static final int DIRECT_ARGUMENTS = 3;

  private final Conversions conversions = new Conversions();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Map<String, List<Signature>> forms = new TreeMap<>();
    Map<String, String> synonyms = new TreeMap<>();
    for (Element method : round.getElementsAnnotatedWith(Accepts.class)) {
      conversions.addAccepter((ExecutableElement) method);
    }
    for (Element method : round.getElementsAnnotatedWith(Wraps.class)) {
      conversions.addWrapper((ExecutableElement) method);
    }
    for (Element method : round.getElementsAnnotatedWith(Builtin.class)) {
      List<String> names = names(method);
      forms.put(
          names.get(0),
          new ArrayList<>(List.of(new Signature((ExecutableElement) method, conversions))));
      for (String name : names) {
        if (synonyms.put(name, names.get(0)) != null) {
          error(method, name + " is declared twice");
        }
      }
    }
    List<Element> others = new ArrayList<>(round.getElementsAnnotatedWith(Form.class));
    others.sort(Comparator.comparing(method -> String.valueOf(method.getEnclosingElement())));
    for (Element method : others) {
      List<Signature> known = forms.get(method.getAnnotation(Form.class).value());
      if (known == null) {
        error(method, "no @Builtin has this name");
      } else {
        known.add(new Signature((ExecutableElement) method, conversions));
      }
    }
    forms.forEach(this::writeBuiltin);
    if (!forms.isEmpty()) {
      writeIndex(synonyms, forms);
    }
    return false;
  }

  private static List<String> names(Element method) {
    return List.of(method.getAnnotation(Builtin.class).name().split(" ", -1));
  }

  private static String className(String name) {
    return (Character.isLowerCase(name.charAt(0)) ? "Lower" : "Call") + name;
  }

  private void writeBuiltin(String name, List<Signature> forms) {
    ExecutableElement first = forms.get(0).method();
    Builtin builtin = first.getAnnotation(Builtin.class);
    Topic topic = requireNonNull(first.getEnclosingElement()).getAnnotation(Topic.class);
    if (topic == null || builtin.doc().isBlank() || !builtin.example().startsWith("brd> ")) {
      error(
          first,
          "a built-in needs a doc, an example that starts with `brd> `, and a @Topic on its class");
      return;
    }
    try {
      List<Signature> ordered = new ArrayList<>(forms);
      ordered.sort(Comparator.comparingInt(Signature::generality));
      StringBuilder code = new StringBuilder();
      code.append(
          String.format("final class %s extends brd.value.BuiltinFunction {%n", className(name)));
      code.append(
          String.format(
              "  %s() { super(\"%s\", %s, %s); }%n",
              className(name),
              name,
              builtin.callsBack(),
              strings(
                  Stream.of(builtin.options())
                      .flatMap(each -> Stream.of(each.split(" ", -1)))
                      .toList())));
      code.append(dispatch(ordered, builtin.options().length > 0));
      code.append("  @Override public java.util.List<Shape> shapes() { return java.util.List.of(")
          .append(forms.stream().map(Signature::description).collect(Collectors.joining(",\n    ")))
          .append("); }\n");
      code.append(
          String.format(
              "  @Override public brd.value.Help help() { return new brd.value.Help(%s, %s, %s, %s, %s); }%n}%n",
              strings(names(first)),
              quote(topic.value()),
              builtin.constant() ? strings(List.of(name)) : "usages()",
              quote(builtin.doc().strip()),
              quote(builtin.example().strip())));
      write(className(name), code.toString());
    } catch (IllegalArgumentException e) {
      error(first, name + ": " + e.getMessage());
    }
  }

  /** A method for each small number of arguments that some form takes, and one for an array. */
  private static String dispatch(List<Signature> forms, boolean hasOptions) {
    String options = hasOptions ? "    var options = context.takeOwnOptions();\n" : "";
    String header = "  @Override public Object %s(brd.value.Context context, %s) {%n";
    StringBuilder code = new StringBuilder();
    for (int count = 1; count <= DIRECT_ARGUMENTS; count++) {
      int size = count;
      List<String> arguments = IntStream.range(0, count).mapToObj(i -> "a" + i).toList();
      List<Signature> fitting = forms.stream().filter(form -> form.takes(size)).toList();
      if (fitting.isEmpty()) {
        continue;
      }
      code.append(
              String.format(
                  header, "call" + count, "Object " + String.join(", Object ", arguments)))
          .append(options)
          .append("    try {\n");
      for (Signature form : fitting) {
        code.append(
            form.attempt(
                arguments,
                "new Object[] {"
                    + String.join(", ", arguments.subList(form.fixed().size(), count))
                    + "}"));
      }
      code.append("    } catch (RuntimeException e) { throw blame(e); }\n");
      code.append("    throw mismatch(").append(String.join(", ", arguments)).append(");\n  }\n");
    }
    code.append(String.format(header, "call", "Object[] a")).append(options).append("    try {\n");
    for (Signature form : forms) {
      int count = form.fixed().size();
      code.append("      if (a.length ")
          .append(form.method().isVarArgs() ? ">= " : "== ")
          .append(count)
          .append(")\n");
      code.append(
          form.attempt(
              IntStream.range(0, count).mapToObj(i -> "a[" + i + "]").toList(),
              "java.util.Arrays.copyOfRange(a, " + count + ", a.length)"));
    }
    return code
        + "    } catch (RuntimeException e) { throw blame(e); }\n    throw mismatch(a);\n  }\n";
  }

  private void writeIndex(Map<String, String> synonyms, Map<String, List<Signature>> forms) {
    StringBuilder cases = new StringBuilder();
    synonyms.forEach(
        (name, first) ->
            cases.append(String.format("      case \"%s\" -> \"%s\";%n", name, className(first))));
    List<String> constants =
        forms.keySet().stream()
            .filter(
                name ->
                    requireNonNull(forms.get(name))
                        .get(0)
                        .method()
                        .getAnnotation(Builtin.class)
                        .constant())
            .toList();
    // By name, since the verifier would load every class that the method mentions.
    write(
        "BuiltinIndex",
        String.format(
            """
            public final class BuiltinIndex {
              private BuiltinIndex() {}
              public static java.util.List<String> names() { return %s; }
              public static boolean isConstant(String name) { return %s.contains(name); }
              public static brd.value.@org.jspecify.annotations.Nullable BuiltinFunction create(String name) {
                String type = switch (name) {
            %s      default -> null;
                };
                try {
                  return type == null ? null : (brd.value.BuiltinFunction) Class.forName("%s." + type).getDeclaredConstructor().newInstance();
                } catch (ReflectiveOperationException e) {
                  throw new LinkageError(name, e);
                }
              }
            }
            """,
            strings(List.copyOf(synonyms.keySet())), strings(constants), cases, PACKAGE));
  }

  private String strings(List<String> texts) {
    return "java.util.List.of("
        + texts.stream().map(this::quote).collect(Collectors.joining(", "))
        + ")";
  }

  private String quote(String text) {
    return processingEnv.getElementUtils().getConstantExpression(text);
  }

  private void write(String className, String body) {
    try (Writer out =
        processingEnv.getFiler().createSourceFile(PACKAGE + "." + className).openWriter()) {
      out.write("package " + PACKAGE + ";\n\n" + body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void error(Element at, String message) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, at);
  }
}
