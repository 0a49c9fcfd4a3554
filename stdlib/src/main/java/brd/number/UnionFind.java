package brd.number;

import brd.job.Internal;
import java.util.ArrayList;
import java.util.List;

/** A partition of 0 to n - 1 in which each part is named by its least member. */
@Internal
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    parent = new int[size];
    for (int i = 0; i < size; i++) {
      parent[i] = i;
    }
  }

  public int find(int x) {
    while (parent[x] != x) {
      parent[x] = parent[parent[x]];
      x = parent[x];
    }
    return x;
  }

  /** Whether the two were apart. */
  public boolean union(int a, int b) {
    int x = find(a);
    int y = find(b);
    parent[Math.max(x, y)] = Math.min(x, y);
    return x != y;
  }

  /** Joins each number to its image. */
  public void unionAll(int[] images) {
    for (int i = 0; i < images.length; i++) {
      union(i, images[i]);
    }
  }

  /** The name of each number's part. */
  public int[] names() {
    for (int i = 0; i < parent.length; i++) {
      parent[i] = parent[parent[i]];
    }
    return parent.clone();
  }

  /** The parts, each increasing, in order of their names. */
  public List<int[]> parts() {
    int[] names = names();
    int[] sizes = new int[names.length];
    for (int name : names) {
      sizes[name]++;
    }
    int[][] byName = new int[names.length][];
    List<int[]> parts = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      if (names[i] == i) {
        byName[i] = new int[sizes[i]];
        parts.add(byName[i]);
      }
      int[] part = byName[names[i]];
      part[part.length - sizes[names[i]]--] = i;
    }
    return parts;
  }
}
