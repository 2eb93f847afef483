package org.cnftune.lab.study;

import java.util.List;
import org.cnftune.families.Family;

/**
 * A solver on a family.
 *
 * @param withOptions whether a further search also tunes the solver's options
 */
record Pair(String solver, FormulaSource source, boolean withOptions) {
  static final String CADICAL = "cadical";
  private static final String MINISAT = "minisat";

  /**
   * The study's list. Sizes were set on other seeds, so that a run takes some tenths of a second.
   */
  static final List<Pair> ALL =
      List.of(
          new Pair(CADICAL, FormulaSource.of(Family.RANDOM, 200), false),
          new Pair(CADICAL, FormulaSource.of(Family.QUEENS, 44), false),
          new Pair(CADICAL, FormulaSource.of(Family.LABS, 28), false),
          new Pair(CADICAL, FormulaSource.of(Family.FACTORING, 16), true),
          new Pair(CADICAL, FormulaSource.of(Family.COLOURING, 105), false),
          new Pair(CADICAL, FormulaSource.of(Family.HAMILTONIAN, 29), false),
          new Pair(CADICAL, FormulaSource.of(Family.ORDERING, 28), true),
          new Pair(CADICAL, FormulaSource.shuffled(Family.QUEENS, 44), false),
          new Pair(CADICAL, FormulaSource.shuffled(Family.ORDERING, 26), false),
          new Pair(CADICAL, FormulaSource.miters(6), false),
          new Pair(MINISAT, FormulaSource.of(Family.RANDOM, 210), true),
          new Pair(MINISAT, FormulaSource.of(Family.QUEENS, 44), false),
          new Pair(MINISAT, FormulaSource.of(Family.HAMILTONIAN, 29), false),
          new Pair(MINISAT, FormulaSource.of(Family.ORDERING, 16), false));

  String name() {
    return solver + "-" + source.name();
  }
}
