package org.cnftune.ordering;

import java.util.Random;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.cnftune.ordering.numbering.Numbering;

/** A random order of clauses, of each clause's literals, and of the variables' numbers. */
final class Shuffle {
  private Shuffle() {}

  static Reordered apply(Formula formula, long seed) {
    // Formulas of one size must not all get the same permutation, or one lucky draw would count
    // once per formula.
    long mixed = seed;
    for (int i = 0; i < formula.literals(); i++) {
      mixed = mixed * 31 + formula.literal(i);
    }
    Random random = new Random((mixed * 0x9e3779b97f4a7c15L) >>> 16);
    Formula.Builder scrambled = new Formula.Builder().variables(formula.variables());
    formula.comments().forEach(scrambled::comment);
    formula.wcnf().ifPresent(scrambled::wcnf);
    for (int clause : shuffle(Numbering.unchanged(formula.clauses()), random)) {
      if (formula.wcnf().isPresent()) {
        scrambled.weights(new long[] {formula.statedWeight(clause - 1)}, 1);
      }
      scrambled.clause(shuffle(formula.clause(clause - 1), random));
    }
    int[] sequence = shuffle(Numbering.unchanged(formula.variables()), random);
    Renaming renaming = Renaming.of(Numbering.numbers(sequence, false));
    return new Reordered(scrambled.build(), renaming);
  }

  private static int[] shuffle(int[] items, Random random) {
    for (int i = items.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
    return items;
  }
}
