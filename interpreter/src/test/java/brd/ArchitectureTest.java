package brd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("brd");

  /** A package may use only those of earlier layers. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("job"),
          List.of("number"),
          List.of("perm", "poly", "draw"),
          List.of("group", "homotopy"),
          List.of("cover"),
          List.of("braid", "triples", "monodromy"),
          List.of("belyi", "library"),
          List.of("value"),
          List.of("eval"),
          List.of("builtin"),
          List.of("cli"));

  private static final int MATHEMATICS = 7;

  private static String[] packages(List<List<String>> layers) {
    return layers.stream()
        .flatMap(List::stream)
        .map(name -> "brd." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void eachLayerUsesOnlyEarlierOnes() {
    for (int i = 0; i < LAYERS.size(); i++) {
      for (String name : LAYERS.get(i)) {
        String[] forbidden =
            Arrays.stream(packages(LAYERS.subList(i, LAYERS.size())))
                .filter(other -> !other.equals("brd." + name + ".."))
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage("brd." + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .allowEmptyShould(true)
            .check(CLASSES);
      }
    }
    noClasses()
        .that()
        .resideOutsideOfPackages("brd.syntax..", "brd.codegen..")
        .should()
        .resideOutsideOfPackages(packages(LAYERS))
        .check(CLASSES);
  }

  @Test
  void theGroupPackagesHaveNoCycles() {
    slices().matching("brd.(group).(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void antlrStaysInTheGrammar() {
    noClasses()
        .that()
        .resideOutsideOfPackage("brd.syntax..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.antlr..", "brd.syntax.antlr..")
        .check(CLASSES);
  }

  @Test
  void theMathematicsPrintsNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, MATHEMATICS)))
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }
}
