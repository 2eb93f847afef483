package org.cnftune.solver.options;

import java.util.regex.Pattern;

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
          + "|breakid.*|.*sampling|indep.*|must.*";

  /** Never deleting a learnt clause pays on easy formulas, but nothing then bounds the memory. */
  private static final String DELETION = "reduce";

  /** With this, Glucose 4.2.1 prints models that do not satisfy the formula. */
  private static final String UNSOUND = "rcheck";

  private static final Pattern NAME =
      Pattern.compile(
          String.join("|", OUTPUT, PROOFS_AND_CHECKS, LIMITS, OTHER_USES, DELETION, UNSOUND));
  private static final Pattern MEANING =
      Pattern.compile("(?i)\\b(print|verbos|debug|proof|unsound|library mode|incremental)");

  private TunableOptions() {}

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
