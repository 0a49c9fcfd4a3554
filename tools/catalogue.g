# Writes the group catalogues in the format of docs/formats.md. Run it from the project's root:
#     gap -q -o 8g --quitonbreak tools/catalogue.g </dev/null
# GAP says which group has which number. The generators are random elements, drawn here.
folder := "stdlib/src/main/resources/brd/group/catalogue/";
Reset(GlobalMersenneTwister, 1);
Reset(GlobalRandomSource, 1);

# A few random elements that generate G. The random chain only ever underestimates an order.
FreshGenerators := function(G)
  local tries, found, H;
  if IsTrivial(G) then return []; fi;
  for tries in [0 .. 100000] do
    found := List([1 .. 2 + QuoInt(tries, 12)], i -> Random(G));
    H := Group(found);
    if Length(Orbits(H, MovedPoints(G))) = Length(Orbits(G)) then
      if SizeStabChain(StabChainOp(H, rec(random := 1, limit := Size(G)))) = Size(G) then
        return found;
      fi;
    fi;
  od;
end;

# Numbers below `bound` as base 90 digits from '#', most significant first.
Digits90 := function(numbers, bound)
  if bound <= 90 then return List(numbers, x -> CharInt(35 + x)); fi;
  return Concatenation(List(numbers, x -> [CharInt(35 + QuoInt(x, 90)), CharInt(35 + x mod 90)]));
end;

# Point 1 + sum of c_i p^i is the vector whose entry i is 0 if c_i = 0, and root^(c_i - 1) otherwise.
# Returns whether each of `maps` is linear in these coordinates.
AreLinear := function(maps, p, d)
  local values, vectors, basis;
  values := Concatenation([0 * Z(p)], List([0 .. p - 2], k -> Z(p)^k));
  vectors := List(Tuples([1 .. p], d), t -> values{Reversed(t)});
  basis := List([0 .. d - 1], i -> 1 + p^i);
  return ForAll(maps, function(g)
    local matrix;
    matrix := vectors{OnTuples(basis, g)};
    return ForAll([1 .. p^d], x -> vectors[x] * matrix = vectors[x^g]);
  end);
end;

FirstTranslation := function(p, d)
  local values, step;
  values := Concatenation([0 * Z(p)], List([0 .. p - 2], k -> Z(p)^k));
  step := List(values, v -> Position(values, v + Z(p)^0));
  return PermList(List([0 .. p^d - 1], x -> x - x mod p + step[x mod p + 1]));
end;

GroupWords := function(G, n, primitive)
  local p, d, maps;
  if Size(G) = Factorial(n) then return ["S"]; fi;
  if Size(G) = Factorial(n) / 2 then return ["A"]; fi;
  if primitive and IsPrimePowerInt(n) then
    p := Factors(n)[1];
    d := Length(Factors(n));
    if FirstTranslation(p, d) in G then
      maps := FreshGenerators(Stabilizer(G, 1));
      if AreLinear(maps, p, d) then
        return Concatenation(["L", String(Size(G))],
            List(maps, g -> Digits90(List([0 .. d - 1], i -> (1 + p^i)^g - 1), n)));
      fi;
    fi;
  fi;
  return Concatenation(["P", String(Size(G))], List(FreshGenerators(G), g -> Digits90(ListPerm(g, n) - 1, n)));
end;

WriteDegrees := function(name, degrees, count, group, primitive)
  local out, n, i, words;
  out := OutputTextFile(Concatenation(folder, name, ".txt"), false);
  WriteLine(out, "brd catalogue 1");
  for n in degrees do
    for i in [1 .. count(n)] do
      words := Concatenation([String(n), String(i)], GroupWords(group(n, i), n, primitive));
      WriteLine(out, JoinStringsWithSeparator(words, " "));
    od;
  od;
  CloseStream(out);
end;

WriteDegrees("transitive-2", [2 .. 15], NrTransitiveGroups, TransitiveGroup, false);
WriteDegrees("transitive-16", [16 .. 23], NrTransitiveGroups, TransitiveGroup, false);
for from in [0, 100 .. 900] do
  WriteDegrees(Concatenation("primitive-", String(from + 1)), [Maximum(2, from + 1) .. from + 100],
      NrPrimitiveGroups, PrimitiveGroup, true);
od;
WriteDegrees("primitive-1001", [1782, 2058, 2300, 3510, 4060], NrPrimitiveGroups, PrimitiveGroup, true);
QUIT;
