package org.cnftune.families;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.cnftune.formula.Formula;

/** Four-colouring of a random graph with 4.3 edges per vertex, near the threshold. */
final class Colouring {
  private static final int COLOURS = 4;

  private Colouring() {}

  static Formula generate(int vertices, Random random) {
    Encoding encoding = new Encoding();
    int[][] colours = new int[vertices][];
    for (int vertex = 0; vertex < vertices; vertex++) {
      colours[vertex] = encoding.variables(COLOURS);
      encoding.exactlyOne(Arrays.stream(colours[vertex]).boxed().toList());
    }
    Set<Long> edges = new TreeSet<>();
    while (edges.size() < Math.round(4.3 * vertices)) {
      int a = random.nextInt(vertices);
      int b = random.nextInt(vertices);
      if (a < b) {
        edges.add((long) a * vertices + b);
      }
    }
    for (long edge : edges) {
      for (int colour = 0; colour < COLOURS; colour++) {
        encoding.clause(
            -colours[(int) (edge / vertices)][colour], -colours[(int) (edge % vertices)][colour]);
      }
    }
    return encoding.build();
  }
}
