package org.cnftune.score;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cnftune.runs.RunRecord;

/** Runs of several systems, in which each formula counts once, however many seeds it has. */
public final class RunsByFormula {
  private static final double RESOLUTION = 0.001;

  private final List<List<RunRecord>> formulas;

  private RunsByFormula(List<List<RunRecord>> formulas) {
    this.formulas = formulas;
  }

  /** Groups runs by their formula. */
  public static RunsByFormula of(List<RunRecord> runs) {
    return new RunsByFormula(
        List.copyOf(
            runs.stream()
                .collect(
                    Collectors.groupingBy(RunRecord::instance, TreeMap::new, Collectors.toList()))
                .values()));
  }

  /** One for each group of related formulas. */
  public static List<RunsByFormula> units(List<RunRecord> runs, UnaryOperator<String> group) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> group.apply(run.instance()), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(RunsByFormula::of)
        .toList();
  }

  /** The formulas that meet a condition. */
  public RunsByFormula filter(Predicate<RunsByFormula> condition) {
    return new RunsByFormula(
        each().stream().filter(condition).map(own -> own.formulas.get(0)).toList());
  }

  /** The number of formulas. */
  public int size() {
    return formulas.size();
  }

  /** The formulas that at least one of two systems solved. */
  public RunsByFormula solvedByEither(String one, String other) {
    return filter(own -> own.solved(one) + own.solved(other) > 0);
  }

  /** The geometric mean of the ratios of times. An unsolved run counts the cutoff. */
  public double meanRatio(String baseline, String challenger) {
    return Math.exp(
        each().stream()
            .mapToDouble(own -> Math.log(own.parSpeedup(baseline, challenger, 1)))
            .average()
            .orElse(0));
  }

  /** The {@link #meanRatio} on the formulas that either system solved. */
  public double typicalSpeedup(String baseline, String challenger) {
    return solvedByEither(baseline, challenger).meanRatio(baseline, challenger);
  }

  /** A system's mean time, with an unsolved run at {@code factor} cutoffs; at least 1 ms. */
  public double par(String system, int factor) {
    return Math.max(RESOLUTION, means(system, run -> run.par(factor)).average().orElse(0));
  }

  /** The baseline's {@link #par} over the challenger's. */
  public double parSpeedup(String baseline, String challenger, int factor) {
    return par(baseline, factor) / par(challenger, factor);
  }

  /** How many formulas a system solved. One that it solved on some seeds counts in part. */
  public double solved(String system) {
    return means(system, run -> run.solved() ? 1 : 0).sum();
  }

  /** Each formula by itself. */
  public List<RunsByFormula> each() {
    return formulas.stream().map(own -> new RunsByFormula(List.of(own))).toList();
  }

  /** For each formula, the mean over a system's seeds. */
  private DoubleStream means(String system, ToDoubleFunction<RunRecord> value) {
    return formulas.stream()
        .mapToDouble(
            own ->
                own.stream()
                    .filter(run -> run.system().equals(system))
                    .mapToDouble(value)
                    .average()
                    .orElse(0));
  }
}
