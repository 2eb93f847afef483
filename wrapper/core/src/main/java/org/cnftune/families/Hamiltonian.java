package org.cnftune.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.formula.Formula;

/**
 * A Hamiltonian cycle in a graph made of a hidden cycle and as many random edges again. A variable
 * says that a vertex is at a position of the tour. Always satisfiable.
 */
final class Hamiltonian {
  private Hamiltonian() {}

  static Formula generate(int size, Random random) {
    boolean[][] adjacent = graph(size, random);
    Encoding encoding = new Encoding();
    int[][] at = new int[size][];
    for (int vertex = 0; vertex < size; vertex++) {
      at[vertex] = encoding.variables(size);
    }
    encoding.clause(at[0][0]);
    for (int i = 0; i < size; i++) {
      int fixed = i;
      encoding.exactlyOne(IntStream.range(0, size).mapToObj(p -> at[fixed][p]).toList());
      encoding.exactlyOne(IntStream.range(0, size).mapToObj(v -> at[v][fixed]).toList());
    }
    for (int vertex = 0; vertex < size; vertex++) {
      for (int next = 0; next < size; next++) {
        if (next != vertex && !adjacent[vertex][next]) {
          for (int position = 0; position < size; position++) {
            encoding.clause(-at[vertex][position], -at[next][(position + 1) % size]);
          }
        }
      }
    }
    return encoding.build();
  }

  private static boolean[][] graph(int size, Random random) {
    boolean[][] adjacent = new boolean[size][size];
    List<Integer> cycle = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(cycle, random);
    for (int i = 0; i < size; i++) {
      connect(adjacent, cycle.get(i), cycle.get((i + 1) % size));
      connect(adjacent, random.nextInt(size), random.nextInt(size));
    }
    return adjacent;
  }

  private static void connect(boolean[][] adjacent, int a, int b) {
    adjacent[a][b] = a != b;
    adjacent[b][a] = a != b;
  }
}
