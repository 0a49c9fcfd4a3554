package brd.builtin.braid;

import brd.braid.BraidOptions;
import brd.braid.BraidOrbit;
import brd.braid.BraidOrbits;
import brd.braid.HurwitzCurves;
import brd.builtin.group.ConjugacyClassValue;
import brd.builtin.group.Cosets;
import brd.codegen.Builtin;
import brd.codegen.Form;
import brd.codegen.Topic;
import brd.group.Homomorphism;
import brd.group.PermGroup;
import brd.group.classes.ConjugacyClass;
import brd.group.search.Search;
import brd.job.Job;
import brd.value.BrdError;
import brd.value.Context;
import brd.value.Kinds;
import brd.value.ListValue;
import brd.value.Options;
import java.math.BigInteger;
import java.util.List;

/** The commands of the BRAID package of Magaard, Shpectorov and Voelklein, with its reports. */
@Topic("Braid orbits")
public final class BraidCommands {
  private static final BigInteger MAX_TUPLES_IN_TEMP = BigInteger.valueOf(200_000);

  private BraidCommands() {}

  @Builtin(
      name = "AllBraidOrbits",
      doc =
          "BRAID's main command. It reports the orbits of all tuples under the braids that keep a partition, given by the lengths of its parts, until they account for c tuples, and writes each to orbit1.g, orbit2.g, ... in the folder `name`. It replaces or deletes only files that it wrote and nobody changed.",
      example =
          "brd> AllBraidOrbits(TmpName(), SymmetricGroup(3), [(1,2), (1,2)], [2], 3);\nerror: it must name a folder")
  public static void allBraidOrbits(
      Context context,
      String name,
      PermGroup group,
      ListValue classes,
      int[] partition,
      BigInteger c) {
    ProjectFolder folder = new ProjectFolder(name);
    int[] labels = OrbitOptions.partition(partition, classes.size());
    List<BraidOrbit> orbits =
        BraidOrbits.of(
            group,
            ConjugacyClassValue.resolveAll(group, classes),
            BraidOptions.DEFAULT.withGenerating(false).withBlocks(labels));
    int shown = report(context, orbits, orbits.stream().map(BraidCommands::tuples).toList(), c);
    if (shown < orbits.size()) {
      Job.notice(
          "c is less than the structure constant, so "
              + (orbits.size() - shown)
              + " of the orbits are left out");
    }
    folder.write(orbits.subList(0, shown));
  }

  @Builtin(
      name = "Braid",
      doc =
          "BRAID's short command. It reports all the orbits, and then those that generate, with the genera of their curves for four classes. With a core-free subgroup, tuples count up to the normaliser of the action on its cosets. Up to 200,000 tuples are written to the folder TEMP as by AllBraidOrbits, unless `files := false`.",
      options = "files",
      example =
          """
          brd> Braid(SymmetricGroup(3), [(1,2), (1,2), (1,2), (1,2)] : files := false);
          Orbit 1:
          Length=4
          Generated subgroup size=6
          Centralizer size=1
          Remaining portion of structure constant=3
          Orbit 2:
          Length=1
          Generated subgroup size=2
          Centralizer size=2
          Remaining portion of structure constant=0
          Summary: orbits of generating tuples
          Orbit of Length 4
          Inner Hurwitz curve genus = 0
          Straight inner Hurwitz curve genus = 0
          """)
  public static void braid(Context context, PermGroup group, ListValue classes, Options options) {
    List<BraidOrbit> orbits =
        BraidOrbits.of(
            group,
            ConjugacyClassValue.resolveAll(group, classes),
            BraidOptions.DEFAULT.withGenerating(false));
    finish(context, orbits, orbits.stream().map(BraidCommands::tuples).toList(), true, options);
  }

  @Form("Braid")
  public static void braid(
      Context context, PermGroup group, ListValue classes, PermGroup subgroup, Options options) {
    Homomorphism action = Cosets.factorCosetAction(group, subgroup);
    if (!action.isInjective()) {
      throw new BrdError(
          "`subgroup` must be core-free, but its core has order " + action.kernel().order(), "");
    }
    PermGroup image = action.image();
    List<ConjugacyClass> images =
        ConjugacyClassValue.resolveAll(group, classes).stream()
            .map(each -> ConjugacyClass.of(image, action.apply(each.representative())))
            .toList();
    BraidOptions all = BraidOptions.DEFAULT.withGenerating(false);
    List<BraidOrbit> inner = BraidOrbits.of(image, images, all);
    List<BraidOrbit> orbits = BraidOrbits.of(image, images, all.withAbsoluteAction(image));
    List<BigInteger> counts =
        orbits.stream()
            .map(
                orbit ->
                    inner.stream()
                        .filter(part -> orbit.contains(part.representative()))
                        .map(BraidCommands::tuples)
                        .reduce(BigInteger.ZERO, BigInteger::add))
            .toList();
    finish(context, orbits, counts, false, options);
  }

  static PermGroup centralizer(BraidOrbit orbit) {
    return Search.centralizer(orbit.group(), orbit.representative());
  }

  /** An inner orbit's share of the structure constant. */
  static BigInteger tuples(BraidOrbit orbit) {
    return orbit.size().multiply(orbit.group().index(centralizer(orbit)));
  }

  /** Returns how many orbits it took to account for {@code total} tuples. */
  private static int report(
      Context context, List<BraidOrbit> orbits, List<BigInteger> counts, BigInteger total) {
    int shown = 0;
    for (BigInteger left = total; shown < orbits.size() && left.signum() > 0; shown++) {
      BraidOrbit orbit = orbits.get(shown);
      left = left.subtract(counts.get(shown));
      context.out.text(
          "Orbit "
              + (shown + 1)
              + ":\nLength="
              + orbit.size()
              + "\nGenerated subgroup size="
              + orbit.generatedGroup().order()
              + "\nCentralizer size="
              + centralizer(orbit).order()
              + "\nRemaining portion of structure constant="
              + left
              + "\n\n");
    }
    return shown;
  }

  private static void finish(
      Context context,
      List<BraidOrbit> orbits,
      List<BigInteger> counts,
      boolean inner,
      Options options) {
    boolean files = options.get("files", "true or false", Kinds::truth, true);
    report(context, orbits, counts, counts.stream().reduce(BigInteger.ZERO, BigInteger::add));
    context.out.text("Summary: orbits of generating tuples\n");
    for (BraidOrbit orbit : orbits) {
      if (orbit.generatedGroup().order().equals(orbit.group().order())) {
        context.out.text("\nOrbit of Length " + orbit.size() + "\n");
        if (orbit.classes().size() == 4) {
          context.out.text(
              (inner ? "Inner " : "")
                  + "Hurwitz curve genus = "
                  + HurwitzCurves.genus(orbit)
                  + "\n");
          context.out.text(
              "Straight "
                  + (inner ? "inner " : "")
                  + "Hurwitz curve genus = "
                  + HurwitzCurves.straightGenus(orbit)
                  + "\n");
        }
      }
    }
    if (files
        && orbits.stream()
                .map(BraidOrbit::size)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .compareTo(MAX_TUPLES_IN_TEMP)
            > 0) {
      Job.notice(
          "Braid left TEMP as it was, since there are more than "
              + MAX_TUPLES_IN_TEMP
              + " tuples; AllBraidOrbits writes any number");
    } else if (files) {
      new ProjectFolder("TEMP").write(orbits);
    }
  }
}
