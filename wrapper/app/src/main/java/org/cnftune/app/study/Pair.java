package org.cnftune.app.study;

import java.util.List;
import org.cnftune.families.Family;

/**
 * A solver on a family.
 *
 * @param withOptions whether a further search also tunes the solver's options
 */
record Pair(String solver, Material material, boolean withOptions) {
  static final String CADICAL = "cadical";
  private static final String MINISAT = "minisat";

  /**
   * The study's list. Sizes were set on other seeds, so that a run takes some tenths of a second.
   */
  static final List<Pair> ALL =
      List.of(
          new Pair(CADICAL, Material.of(Family.RANDOM, 200), false),
          new Pair(CADICAL, Material.of(Family.QUEENS, 44), false),
          new Pair(CADICAL, Material.of(Family.LABS, 28), false),
          new Pair(CADICAL, Material.of(Family.FACTORING, 16), true),
          new Pair(CADICAL, Material.of(Family.COLOURING, 105), false),
          new Pair(CADICAL, Material.of(Family.HAMILTONIAN, 29), false),
          new Pair(CADICAL, Material.of(Family.ORDERING, 28), true),
          new Pair(CADICAL, Material.shuffled(Family.QUEENS, 44), false),
          new Pair(CADICAL, Material.shuffled(Family.ORDERING, 26), false),
          new Pair(CADICAL, Material.miters(6), false),
          new Pair(MINISAT, Material.of(Family.RANDOM, 210), true),
          new Pair(MINISAT, Material.of(Family.QUEENS, 44), false),
          new Pair(MINISAT, Material.of(Family.HAMILTONIAN, 29), false),
          new Pair(MINISAT, Material.of(Family.ORDERING, 16), false));

  String name() {
    return solver + "-" + material.name();
  }
}
