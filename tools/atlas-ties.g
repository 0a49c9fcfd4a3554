# Writes the facts that tell apart classes of equal element order and size, as the ATLAS names them.
# The source is the Character Table Library. Run it from the project's root:
#     gap -q --quitonbreak tools/atlas-ties.g </dev/null
Facts := function(name, degree)
  local t, names, keys, tied, words, p, i, j, k, chi;
  t := CharacterTable(name);
  names := ClassNames(t, "ATLAS");
  keys := TransposedMat([OrdersClassRepresentatives(t), SizesConjugacyClasses(t)]);
  tied := Filtered([1 .. Length(keys)], i -> Length(Positions(keys, keys[i])) > 1);
  words := [name, String(Size(t)), String(Length(keys))];
  for p in PrimeDivisors(Size(t)) do
    for i in [1 .. Length(keys)] do
      j := PowerMap(t, p)[i];
      if i <> j and (keys[i][1] mod p = 0 or Length(Positions(keys, keys[i])) > 2) and j > 1
          and (j in tied or (i in tied and Size(Set(PowerMap(t, p){Positions(keys, keys[i])})) > 1)) then
        Add(words, Concatenation(names[i], "^", String(p), "=", names[j]));
      fi;
    od;
  od;
  if name = "M12" or name[1] = 'A' then
    chi := TrivialCharacter(t) + First(Irr(t), c -> c[1] = degree - 1);
  else
    chi := First(Set(Maxes(t), m -> TrivialCharacter(CharacterTable(m))^t), c -> c[1] = degree);
  fi;
  for i in tied do
    if Size(Set(chi{Positions(keys, keys[i])})) > 1 then
      Add(words, Concatenation(names[i], ":", String(degree), "=", String(chi[i])));
    fi;
  od;
  if name in ["J2", "He"] then
    p := First([5, 7], p -> Number(keys, key -> key[1] = p) > 3);
    i := PositionProperty(keys, key -> key[1] = p);
    j := Last(PositionsProperty(keys, key -> key[1] = p));
    k := First([2 .. Length(keys)],
        k -> ClassMultiplicationCoefficient(t, k, i, j) <> ClassMultiplicationCoefficient(t, k, i, j - 1));
    Add(words, Concatenation(names[k], "*", names[i], "*", names[j], "=",
        String(ClassStructureCharTable(t, [k, i, j]) / keys[i][2])));
  fi;
  return JoinStringsWithSeparator(words, " ");
end;

out := OutputTextFile("stdlib/src/main/resources/brd/group/classes/atlas-ties.txt", false);
for entry in Concatenation([["M11", 11], ["M12", 12], ["M22", 22], ["M23", 23], ["M24", 24], ["J1", 266],
    ["J2", 100], ["HS", 100], ["McL", 275], ["Co3", 276], ["Co2", 2300], ["Suz", 1782], ["He", 2058],
    ["Fi22", 3510], ["Ru", 4060]], List([5 .. 13], n -> [Concatenation("A", String(n)), n])) do
  WriteLine(out, CallFuncList(Facts, entry));
od;
CloseStream(out);
QUIT;
