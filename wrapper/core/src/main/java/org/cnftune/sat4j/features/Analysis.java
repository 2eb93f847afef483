package org.cnftune.sat4j.features;

import org.cnftune.sat4j.database.LearntClause;
import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.core.SolverStats;

/** The latest conflict analysis, and the state of the search around it. */
final class Analysis {
  private final Solver<?> solver;
  private final SolverStats counters;
  private long minimisedBefore;
  private int starts;

  final int variables;
  RestartStatistics restart = new RestartStatistics();
  RestartStatistics previousRestart = new RestartStatistics();

  int level;
  int trail;
  int antecedents;
  int binaryAntecedents;
  int learntAntecedents;
  double antecedentLiterals;
  double antecedentLbds;
  double antecedentAges;

  int size;
  int lbd;
  int backjumpLevel;
  double levels;
  double minimised;

  Analysis(Solver<?> solver) {
    this.solver = solver;
    counters = solver.getStats();
    variables = solver.nVars();
  }

  void begin() {
    if (counters.getStarts() != starts) {
      starts = counters.getStarts();
      previousRestart = restart;
      restart = new RestartStatistics();
    }
    level = solver.decisionLevel();
    trail = solver.getPropagationLevel();
    minimisedBefore = counters.getReducedliterals();
    antecedents = 0;
    binaryAntecedents = 0;
    learntAntecedents = 0;
    antecedentLiterals = 0;
    antecedentLbds = 0;
    antecedentAges = 0;
  }

  void resolve(int literals, @Nullable LearntClause learnt) {
    antecedents++;
    antecedentLiterals += literals;
    binaryAntecedents += literals == 2 ? 1 : 0;
    if (learnt != null) {
      learntAntecedents++;
      antecedentLbds += learnt.lbd();
      antecedentAges += conflicts() - (double) learnt.genesis();
    }
  }

  /** The first literal is the asserting one, which the analysis has unassigned. */
  void end(LearntClause clause) {
    size = clause.size();
    lbd = clause.lbd();
    minimised = (double) (counters.getReducedliterals() - minimisedBefore);
    ILits literals = solver.getVocabulary();
    backjumpLevel = 0;
    levels = level;
    for (int i = 1; i < size; i++) {
      int assigned = literals.getLevel(clause.literal(i));
      backjumpLevel = Math.max(backjumpLevel, assigned);
      levels += assigned;
    }
    restart.add(size, lbd, level, trail);
  }

  double conflicts() {
    return (double) counters.getConflicts();
  }

  double decisions() {
    return (double) counters.getDecisions();
  }

  double propagations() {
    return (double) counters.getPropagations();
  }

  double learntUnits() {
    return (double) counters.getLearnedliterals();
  }

  double learntBinaries() {
    return (double) counters.getLearnedbinaryclauses();
  }
}
