package org.cnftune.lab.study;

import java.nio.file.Path;
import java.util.Optional;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;

/** A source of formulas: a generated family, or without one, miters made by ABC. */
public record FormulaSource(Optional<Family> family, int size, boolean shuffled) {
  static FormulaSource of(Family family, int size) {
    return new FormulaSource(Optional.of(family), size, false);
  }

  static FormulaSource shuffled(Family family, int size) {
    return new FormulaSource(Optional.of(family), size, true);
  }

  static FormulaSource miters(int bits) {
    return new FormulaSource(Optional.empty(), bits, false);
  }

  String name() {
    return family.map(Family::label).orElse("miters") + "-" + size + (shuffled ? "-shuffled" : "");
  }

  /** Writes formulas that differ from one another; their names sort in the order of making. */
  void write(Path folder, int count, long seed) {
    if (family.isPresent()) {
      // With the same seed, the shuffled formulas would be twins of the plain ones.
      new Batch(family.get(), size, shuffled ? seed + 1 : seed, count, shuffled)
          .write(folder, ".cnf");
    } else {
      Miters.write(folder, size, count, seed);
    }
  }
}
