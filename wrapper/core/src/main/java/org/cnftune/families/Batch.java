package org.cnftune.families;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Ordering;

/**
 * Formulas of one family that differ from one another. A smaller count gives the first of the same.
 *
 * @param shuffled whether clauses, literals and variables are scrambled
 */
public record Batch(Family family, int size, long seed, int count, boolean shuffled) {
  private static final int REPEATS_ALLOWED = 1000;

  /** Writes the formulas into a folder, with a suffix such as {@code .cnf} or {@code .cnf.gz}. */
  public void write(Path folder, String suffix) {
    SplittableRandom seeds = new SplittableRandom(seed);
    Set<Long> written = new HashSet<>();
    for (int repeats = 0; written.size() < count; ) {
      Formula formula = family.generate(size, seeds.nextLong());
      if (written.add(fingerprint(formula))) {
        repeats = 0;
        Ordering ordering = shuffled ? Ordering.shuffled(seed) : Ordering.ORIGINAL;
        Dimacs.write(
            ordering.apply(formula), Folders.made(folder).resolve(name(written.size()) + suffix));
      } else if (++repeats > REPEATS_ALLOWED) {
        throw new InputException(
            "%s has only %d different formulas of size %d; raise --size"
                .formatted(family.label(), written.size(), size));
      }
    }
  }

  private String name(int number) {
    return String.format(
        Locale.ROOT,
        "%s-%d%s-s%d-%03d",
        family.label(),
        size,
        shuffled ? "-shuffled" : "",
        seed,
        number);
  }

  private static long fingerprint(Formula formula) {
    long hash = 0;
    for (int clause = 0; clause < formula.clauses(); clause++) {
      hash = hash * 0x9e3779b97f4a7c15L + Arrays.hashCode(formula.clause(clause));
    }
    return hash;
  }
}
