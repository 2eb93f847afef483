package org.cnftune.solver.options;

import java.util.List;
import java.util.regex.Pattern;
import org.cnftune.options.SolverOption;

/**
 * Tells options of the search from the others. It goes by words in names and descriptions, so that
 * it also fits the options of versions that are not known yet.
 */
final class TunableOptions {
  private static final String OUTPUT =
      "quiet|verb.*|.*verb|vv|log|logsort|report.*|profile.*|stats|statistics|realtime|abstime"
          + "|colou?rs?|witness|model|.*print.*|dump.*|features|.*banner|trep.*|trap.*|sql.*"
          + "|dimacs|solve|preproc";
  private static final String PROOFS_AND_CHECKS =
      "binary|.*proof.*|.*drup.*|.*drat.*|.*lrat.*|frat|veripb|certified.*|vbyte|check.*|debug.*";
  private static final String LIMITS =
      "maxtime|maxconfl|maxsol|cpu-lim|mem-lim|[cdp]lim|memlim|memoutmult|.*maxmb|.*maxmem"
          + "|term(inate)?int|sleep.*|exitonabort|threads|seed|random|rnd-seed";

  /** These serve callers of the library, or may drop models. */
  private static final String OTHER_USES =
      "incremental|incred.*|incsave.*|restore.*|ilb.*|external.*|import|sync.*|retire.*|nonstop"
          + "|breakid.*|.*sampling|indep.*|must.*|exteager.*|elevate";

  /** Never deleting a learnt clause pays on easy formulas, but nothing then bounds the memory. */
  private static final String DELETION = "reduce|gr";

  /** With this, Glucose 4.2.1 prints models that do not satisfy the formula. */
  private static final String UNSOUND = "rcheck";

  private static final Pattern NAME =
      Pattern.compile(
          String.join("|", OUTPUT, PROOFS_AND_CHECKS, LIMITS, OTHER_USES, DELETION, UNSOUND));
  private static final Pattern MEANING =
      Pattern.compile(
          "(?i)\\b(print|verbos|debug|proof|unsound|library mode|incremental|API|assumption|propagator)");

  /**
   * Limits that the solvers' sources call for and their help texts do not state. Beyond them a
   * solver keeps nearly every learnt clause, or never frees the deleted ones.
   */
  private record Bounds(String names, double low, double high) {}

  private static final List<Bounds> BOUNDS =
      List.of(
          // Clauses up to this LBD stay for good.
          new Bounds("reducetier1glue|gluekeep|gluecut0|co", 0, 8),
          // The share of the clauses that Kissat deletes, in per mille.
          new Bounds("reducelow|reducehigh", 100, 1000),
          // MiniSat and Glucose free memory once this share of it is waste.
          new Bounds("(simp-)?gc-frac", 0, 0.8));

  private TunableOptions() {}

  /** The option within its bounds. Its default always stays in its range. */
  static SolverOption bounded(SolverOption option) {
    for (Bounds bounds : BOUNDS) {
      if (option.choices().isEmpty() && option.name().matches(bounds.names())) {
        double standard = Double.parseDouble(option.defaultValue());
        return new SolverOption(
            option.name(),
            List.of(),
            Math.max(option.low(), Math.min(standard, bounds.low())),
            Math.min(option.high(), Math.max(standard, bounds.high())),
            option.whole(),
            option.defaultValue(),
            option.meaning());
      }
    }
    return option;
  }

  static boolean includes(SolverOption option) {
    return varies(option)
        && !NAME.matcher(option.name()).matches()
        && !MEANING.matcher(option.meaning()).find();
  }

  private static boolean varies(SolverOption option) {
    if (!option.choices().isEmpty()) {
      return option.choices().size() > 1 && option.choices().contains(option.defaultValue());
    }
    double standard = Double.parseDouble(option.defaultValue());
    return option.low() < option.high() && option.low() <= standard && standard <= option.high();
  }
}
