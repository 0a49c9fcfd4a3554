#!/usr/bin/env python3
"""Runs seeded random programs in brd and in GAP, and shows those whose output differs.

usage: tools/compare_with_gap.py language|groups COUNT [SEED]    from the project's root

White space is ignored. A program that GAP stops with an error is compared up to that point, and is
listed apart if brd goes on, since brd accepts a little more.
"""
import random
import re
import subprocess
import sys

# For each kind of value, the ways to make one. A capital letter after $ stands for a smaller value:
# Integer, Natural, Rational, Cyclotomic, Boolean, List of integers, List with Holes, Set, Text,
# Permutation, Matrix, recorD, Function on integers, Any.
FORMS = {
    "N": "1 ; 2 ; 3 ; 4 ; 5 ; 6 ; 7 ; 12",
    "I": "0 ; $N ; (-$N) ; 2^62 ; (-2^63) ; 10^20 | ($I + $I) ; ($I - $I) ; $I * $I ; ($I mod $I) ; ($I)^$N ;"
    " QuoInt($I, $I) ; RemInt($I, $I) ; Gcd($I, $I) ; Lcm($I, $I) ; AbsInt($I) ; SignInt($I) ; RootInt($I, $N) ;"
    " LogInt($I, $N) ; Binomial($I, $N) ; Binomial($N - 5, $N - 5) ; Int($R) ; NumeratorRat($R) ; Length($H) ;"
    " Sum($L) ; Product($L) ; Maximum($L) ; Minimum($I, $I) ; $L[$N] ; Number($H) ; Number($L, IsOddInt) ;"
    " Order($P) ; ($N^($P)) ; ($N / ($P)) ; SignPerm($P) ; NrMovedPoints($P) ; Phi($N * $N) ; MoebiusMu($N * $N) ;"
    " PowerModInt($I, $N, $N) ; OrderMod($I, $N * $N) ; NextPrimeInt($N * $N - 9) ; PValuation($R, 2) ;"
    " Conductor($C) ; RankMat($M) ; Sum($L, $F) ; $L * $L ; NrPartitions($N, $N) ; PositionSorted($S, $I) ;"
    " ($R mod $N) ; Iterated($L, {a, b} -> a - b) ; ChineseRem([$N, $N], [$I, $I]) ; ($F)($I)",
    "R": "$I ; 1/2 ; (-2/3) | ($R + $R) ; $R * $R ; $R / $R ; ($R)^(-$N) ; AbsoluteValue($R) ; Maximum($R, $R) ;"
    " DeterminantMat($M) ; TraceMat($M)",
    "C": "E($N) ; $R ; E(8)^$N ; E(9)^$N | ($C + $C) ; ($C - $C) ; $C * $C ; $C / $C ; ($C)^$N ; Sqrt($N - $N) ;"
    " Sqrt($N / $N) ; GaloisCyc($C, 11) ; ComplexConjugate($C) ; RealPart($C) ; ImaginaryPart($C)",
    "B": "true ; false | $A = $A ; $A < $A ; $C < $C ; $L <= $L ; $H < $H ; $D = $D ; $P < $P ; $I in $H ;"
    " not ($B) ; ($B) and ($B) ; ($B) or ($B) ; IsSet($H) ; IsSubset($L, $L) ; IsPrimeInt($I) ;"
    " IsPrimePowerInt($N * $N - 9) ; IsDuplicateFreeList($L) ; ForAll($H, IsEvenInt) ; IsZero($L) ; IsString($A) ;"
    " IsMutable($A) ; IsEmpty($H) ; StartsWith($T, $T) ; EndsWith($L, $L) ; IsMatrix($M) ; IsBound(l[$N])",
    "L": "[] ; [$N] ; [$N, $N, $N] ; [$I, $N, $N, $I] ; [$N .. $N] ; [9, 7 .. 1] | $S ; ($L + $L) ; ($L - $I) ;"
    " ($I * $L) ; (-$L) ; ($L mod $N) ; List($L, $F) ; Filtered($H, IsOddInt) ; Reversed($L) ; Concatenation($L, $L) ;"
    " ($L{[$N .. $N]}) ; SortedList($L) ; Compacted($H) ; DuplicateFreeList($L) ; Flat([$L, [$L]]) ; Positions($L, $I) ;"
    " ListPerm($P) ; ListPerm($P, $N) ; FactorsInt($N * $N - $N) ; DivisorsInt($N * $N) ; PrimeResidues($N) ;"
    " CoefficientsQadic($N * $N, $N + 1) ; Permuted([1 .. 8] + $N, $P) ; Cycle($P, $N) ; ShallowCopy($L) ; Immutable($L) ;"
    " PositionsProperty($H, IsOddInt) ; PositionsBound($H) ; ListWithIdenticalEntries($N, $I) ; OnTuples([$N, $N], $P) ;"
    " CycleLengths($P, [1 .. 12]) ; AssociatedPartition([$N + 7, $N]) ; PrimeDivisors($N * $N)",
    "H": "$L ; [$N,, $N] ; [, $I] | ($H + $H) ; ($I * $H) ; Concatenation($H, $H) ; List($H, $F) ; CycleStructurePerm($P)",
    "S": "[] ; [2, 3, 5] ; [$N .. $N] | Set($H) ; Set($L, $F) ; Union($L, $L) ; Intersection($L, $L) ;"
    " Difference($L, $L) ; MovedPoints($P) ; OnSets([1, 2, 4], $P) ; AsSet($L)",
    "T": '"" ; "ab" ; "a,b,,c" ; "x y\\n" ; "-12" | String($A) ; String($I, $N - $N) ; Concatenation($T, $T) ;'
    ' Reversed($T) ; UppercaseString($T) ; ReplacedString($T, "a", $T) ; JoinStringsWithSeparator($L, $T) ;'
    " Filtered($T, IsAlphaChar) ; ($T{[$N .. $N]}) ; SortedList($T)",
    "P": "() ; (1,2) ; (1,2,3)(4,5) ; (2,7,4,6) | $P * $P ; ($P)^($P) ; ($P)^($I) ; $P / $P ; Comm($P, $P) ;"
    " SortingPerm($L) ; CycleFromList([$N, 8, 9]) ; MappingPermListList([1, $N + 1], [$N + 2, 2]) ; Inverse($P)",
    "M": "[[$N, $N], [$N, $I]] ; [[1, 2], [2, 4]] ; IdentityMat(2) | ($M + $M) ; $M * $M ; $R * $M ; ($M)^($N - 4) ;"
    " TransposedMat($M) ; ($M + $N) ; ($M - [$N, $N]) ; DiagonalMat([$N, $R]) ; PermutationMat((1,2), 2)",
    "D": "rec() ; rec(a := $N) ; rec(b := $N) ; rec(a := $N, b := $N) | rec(a := $N, c := $L)",
    "F": "x -> x ; x -> x * x ; x -> x mod 3 ; AbsInt | x -> x + $I",
    "A": "$I ; $P ; fail ; 'c' | $R ; $C ; ($B) ; $H ; $T ; $M ; [$A, $A] ; Position($H, $I) ; First($L, IsOddInt) ;"
    " Last($H) ; Int($T) ; PermList($L) ; Collected($L) ; SplitString($T, \",\") ; SplitString($T, \",\", \" a\") ;"
    " Combinations([$N, $N, $N], $N) ; Arrangements([$N, $N, $N]) ; Tuples([$N, $N], 2) ; Partitions($N, $N) ;"
    " UnorderedTuples([$N, $N], 3) ; Cartesian($S, [$N]) ; SolutionMat($M, [$N, $N]) ; Inverse($M) ; [$N, $N] * $M ;"
    " $M * [$N, $N] ; PositionSublist($T, $T) ; RestrictedPerm($P, [1 .. $N]) ; Cycles($P, [1 .. 12]) ;"
    " PrimitiveRootMod($N * $N) ; Set([$A, $A, $A]) ; Order(E($N)^$N) ; Float($R) ; Float($N) / 7 * 10^$N",
    "X": "Print($A, \"|\"); ; Print($D, \"|\"); ; l[$N] := $I; ; Unbind(l[$N]); ; Add(l, $I); ; Add(l, $I, $N); ;"
    " Append(l, $H); ; Print(Remove(l)); ; Sort(l); ; AddSet(s, $I); ; RemoveSet(s, $N); ; UniteSet(s, $L); ;"
    " SubtractSet(s, $L); ; IntersectSet(s, $L); ; l{[$N, $N]} := [$I, $I]; ; StableSortBy(l, $F); ; Print(Sortex(l)); |"
    " if $B then $X else $X fi; ; for i in $H do if i = $N then break; fi; Print(i); $X od; ;"
    " i := 0; repeat i := i + 1; if i = $N then continue; fi; Print(i, $A); until i > 2;",
}


def expand(rng: random.Random, kind: str, depth: int) -> str:
    leaves, _, others = FORMS[kind].replace('"|"', '"!"').partition("|")
    choices = others if others and depth > 0 and rng.random() < 0.8 else leaves
    form = rng.choice(re.split(r" ; ?", choices.strip())).strip()
    return re.sub(r"\$([A-Z])", lambda match: expand(rng, match[1], depth - 1), form)


def language_program(rng: random.Random) -> str:
    body = " ".join(expand(rng, "X", rng.randint(1, 2)) for _ in range(2))
    return (f"local l, s, i; l := ShallowCopy({expand(rng, 'L', 0)}); s := Set({expand(rng, 'L', 0)});"
            f" Print({expand(rng, rng.choice('IRCBLHSTPMAA'), 3)}, \"!\"); {body} Print(l, s);")


def wreath_element(rng: random.Random, shape: list[int]) -> list[int]:
    """Images in the iterated wreath product of symmetric groups of these degrees, the outermost first."""
    if not shape:
        return [0]
    blocks = [wreath_element(rng, shape[1:]) for _ in range(shape[0])]
    return [to * len(block) + x for to, block in zip(rng.sample(range(shape[0]), shape[0]), blocks) for x in block]


def groups_program(rng: random.Random) -> str:
    shape = rng.choice([[rng.randint(4, 11)], [rng.randint(2, 4), rng.randint(2, 4)], [rng.randint(2, 6), 2],
                        [2, rng.randint(3, 6)], [2, 2, 3], [2, 3, 2], [3, 2, 2], [2, 2, 2, 2]])
    generators = [f"PermList({[x + 1 for x in wreath_element(rng, shape)]})^{rng.choice([1, 1, 1, 2, 3, 4])}"
                  for _ in range(rng.choice([2, 2, 3]))]
    return f"""local G, H, T; G := Group({", ".join(generators)}); H := Group(G.1, G.2^2);
        Print(Size(G), Collected(List(ConjugacyClasses(G), c -> [Order(Representative(c)), Size(c)])),
            List(GeneratorsOfGroup(G), g -> Size(Centralizer(G, g))), Size(Centre(G)), Size(Centralizer(G, H)),
            List(DerivedSeries(G), Size), AbelianInvariants(G), Size(Normalizer(G, H)), Size(Core(G, H)),
            Size(Intersection(G, G^(1,3))), Size(Stabilizer(G, [1, 2, 4], OnSets)), Size(Socle(G)),
            Size(FittingSubgroup(G)), Length(CompositionSeries(G)), Size(Centre(SylowSubgroup(G, 2))));
        if not IsTrivial(G) then
            T := Action(G, Set(Orbit(G, SmallestMovedPoint(G))));
            Print(Set(AllBlocks(T), b -> List(Set(b), x -> x)), IsPrimitive(T), TransitiveIdentification(T));
        fi;
        if Size(G) < 2000 then Print(CharacterDegrees(CharacterTable(G)), Length(NormalSubgroups(G))); fi;
        if Size(G) < 200 then Print(Size(AutomorphismGroup(G)), Length(ConjugacyClassesSubgroups(G))); fi;"""


def outputs(command: list[str], programs: list[str]) -> dict[int, str]:
    text = "".join(f'Print("@{i}@"); f := fail;;\nf := function() {p} Print("@done"); end;;\nf();\n'
                   for i, p in enumerate(programs))
    printed = subprocess.run(command, input=text.encode(), capture_output=True, check=False).stdout.decode("latin-1")
    parts = re.split(r"@(\d+)@", re.sub(r"\x1b\[\d+m|\\\n|\s", "", printed))
    return dict(zip(map(int, parts[1::2]), parts[2::2]))


def main() -> int:
    make = {"language": language_program, "groups": groups_program}[sys.argv[1]]
    rng = random.Random(int(sys.argv[3]) if len(sys.argv) > 3 else 1)
    programs = [make(rng) for _ in range(int(sys.argv[2]))]
    theirs = outputs(["gap", "-q", "-T", "-o", "4g"], programs)
    ours = outputs(["./brd"], programs)
    differ = lenient = whole = 0
    for i, program in enumerate(programs):
        expected, actual = theirs.get(i, "missing"), ours.get(i, "missing")
        whole += expected.endswith("@done")
        if expected != actual:
            further = not expected.endswith("@done") and actual.startswith(expected)
            lenient += further
            differ += not further
            print(f"{'GOES ON' if further else 'DIFFERS'} {program}\n  GAP: {expected[:300]}\n  brd: {actual[:300]}")
    print(f"{len(programs)} programs, {whole} without an error in GAP: {differ} differ, and brd goes on in {lenient}")
    return int(differ > 0)


sys.exit(main())
