package org.cnftune.lab.study;

import java.nio.file.Path;
import java.util.List;
import org.cnftune.families.Family;

/** A solver on a family. */
public record Pair(String solver, FormulaSource source) {
  private static final String CADICAL = "cadical";
  private static final String MINISAT = "minisat";

  /**
   * The study's list. Sizes were set on other seeds, so that a run takes some tenths of a second.
   */
  static final List<Pair> ALL =
      List.of(
          new Pair(CADICAL, FormulaSource.of(Family.RANDOM, 200)),
          new Pair(CADICAL, FormulaSource.of(Family.QUEENS, 44)),
          new Pair(CADICAL, FormulaSource.of(Family.LABS, 28)),
          new Pair(CADICAL, FormulaSource.of(Family.FACTORING, 16)),
          new Pair(CADICAL, FormulaSource.of(Family.COLOURING, 105)),
          new Pair(CADICAL, FormulaSource.of(Family.HAMILTONIAN, 29)),
          new Pair(CADICAL, FormulaSource.of(Family.ORDERING, 28)),
          new Pair(CADICAL, FormulaSource.shuffled(Family.QUEENS, 44)),
          new Pair(CADICAL, FormulaSource.shuffled(Family.ORDERING, 26)),
          new Pair(CADICAL, FormulaSource.miters(6)),
          new Pair(MINISAT, FormulaSource.of(Family.RANDOM, 210)),
          new Pair(MINISAT, FormulaSource.of(Family.QUEENS, 44)),
          new Pair(MINISAT, FormulaSource.of(Family.HAMILTONIAN, 29)),
          new Pair(MINISAT, FormulaSource.of(Family.ORDERING, 16)));

  /** The pairs whose name holds a filter, or all if there is none. */
  public static List<Pair> chosen(List<String> filters) {
    List<String> names = NameFilter.chosen("pair", ALL.stream().map(Pair::name).toList(), filters);
    return ALL.stream().filter(pair -> names.contains(pair.name())).toList();
  }

  /**
   * Generates formulas, studies the spaces on them in a folder of its own, and returns the page of
   * results.
   */
  public Path study(Path root, int formulas, double seconds, double cutoff, long seed, int jobs) {
    Path families = root.resolve("formulas").resolve(name());
    source.write(families.resolve(source.name()), formulas, seed);
    // Generated formulas are drawn independently, so each is a group of its own.
    StudyDesign design =
        new StudyDesign(
            families, List.of(List.of(solver)), "(.*)", seconds, seconds, cutoff, seed, jobs);
    return new RealStudy(root.resolve(name()), design).run(List.of());
  }

  String name() {
    return solver + "-" + source.name();
  }
}
