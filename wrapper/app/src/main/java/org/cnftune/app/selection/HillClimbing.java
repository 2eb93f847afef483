package org.cnftune.app.selection;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The paper's search for a forest's number of trees and depth. */
final class HillClimbing {
  /** A number of trees and their greatest depth. */
  record Shape(int trees, int depth) {}

  /** The paper leaves the start open. Ten trees were the default of Weka, which it used. */
  private static final Shape START = new Shape(10, 15);

  private static final int ITERATIONS = 3;

  /** Of equally good steps the first is taken, and more trees never harm. */
  private static final List<Integer> TREE_STEPS = List.of(4, 2, 0, -2, -4);

  private static final List<Integer> DEPTH_STEPS = List.of(0, -5, 5, -10, 10);

  /** No step reaches a larger shape, so every forest that is tried is a part of one such forest. */
  static final Shape LARGEST =
      new Shape(START.trees + 4 * ITERATIONS, START.depth + 10 * ITERATIONS);

  private HillClimbing() {}

  static Shape best(ToDoubleFunction<Shape> accuracy) {
    Shape best = START;
    double highest = accuracy.applyAsDouble(best);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Shape from = best;
      for (Shape next : around(from)) {
        double reached = accuracy.applyAsDouble(next);
        if (reached > highest) {
          best = next;
          highest = reached;
        }
      }
      if (best.equals(from)) {
        break;
      }
    }
    return best;
  }

  private static List<Shape> around(Shape from) {
    return TREE_STEPS.stream()
        .flatMap(t -> DEPTH_STEPS.stream().map(d -> new Shape(from.trees + t, from.depth + d)))
        .filter(next -> next.trees > 0 && next.depth > 0 && !next.equals(from))
        .toList();
  }
}
