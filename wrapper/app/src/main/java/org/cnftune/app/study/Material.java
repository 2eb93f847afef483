package org.cnftune.app.study;

import java.nio.file.Path;
import java.util.Optional;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;

/** A source of formulas: a generated family, or without one, miters made by ABC. */
record Material(Optional<Family> family, int size, boolean shuffled) {
  static Material of(Family family, int size) {
    return new Material(Optional.of(family), size, false);
  }

  static Material shuffled(Family family, int size) {
    return new Material(Optional.of(family), size, true);
  }

  static Material miters(int bits) {
    return new Material(Optional.empty(), bits, false);
  }

  String name() {
    return family.map(Family::label).orElse("miters") + "-" + size + (shuffled ? "-shuffled" : "");
  }

  /** Writes formulas that differ from one another; their names sort in the order of making. */
  void write(Path folder, int count, long seed) {
    if (family.isPresent()) {
      new Batch(family.get(), size, seed, count, shuffled).write(folder, ".cnf");
    } else {
      Miters.write(folder, size, count, seed);
    }
  }
}
