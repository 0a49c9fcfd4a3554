package brd.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SyntaxTest {
  private static SyntaxError error(String text) {
    return assertThrows(SyntaxError.class, () -> Syntax.parse(Source.of("t", text)));
  }

  private static Expr expression(String text) {
    return ((Stmt.Evaluate) Syntax.parse(Source.of("t", text + ";")).get(0)).value();
  }

  @Test
  void cyclesSideBySideAreOnePermutation() {
    assertEquals(3, ((Expr.Cycles) expression("(1,2)(3,4)(n,5)")).cycles().size());
    assertTrue(expression("(f)(3,4)") instanceof Expr.Call);
  }

  @Test
  void dotsAreToldApart() {
    assertTrue(expression("[1..5]") instanceof Expr.Range);
    assertTrue(((Expr.Component) expression("r.1.2")).owner() instanceof Expr.Component);
    assertEquals(1500.0, ((Expr.Constant) expression("1.5e3")).value());
  }

  @Test
  void onlyTextThatStopsEarlyIsIncomplete() {
    for (String text :
        List.of("f := function(x)", "1 +", "[1,\n2", "x := \"\"\"a", "if a then b();", "x")) {
      assertTrue(error(text).isIncomplete(), text);
    }
    for (String text : List.of("1 + ;", "fi;", "x := \"a\n", "2^3^4;", "f(1) := 2;")) {
      assertFalse(error(text).isIncomplete(), text);
    }
  }

  @Test
  void errorsHaveTheirPlaceAndHint() {
    SyntaxError missing = error("x := 1;\nif x = 1 Print(x); fi;");
    assertEquals("t:2:10", missing.span().place());
    assertEquals("`if` needs `then` before this", missing.hint());
    assertEquals("the `for` on line 1 needs its `od`", error("for i in l do\nf(); fi;").hint());
    assertEquals("t:1:12", error("x := \"\uD83D\uDE00\"; \u2212").span().place());
    assertTrue(String.valueOf(error("[".repeat(100_000)).getMessage()).contains("nested"));
  }
}
