package org.cnftune.score;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;

/** What a reader must know before trusting scores, in plain sentences. */
final class Cautions {
  /** Below this many seconds, starting a process weighs as much as solving. */
  private static final double EASY = 0.1;

  /** A timeout below this share of its cutoff had another limit. */
  private static final double EARLY = 0.8;

  private Cautions() {}

  static List<String> onTable(List<RunRecord> runs, Outcomes outcomes) {
    List<String> cautions = new ArrayList<>();
    List<String> contradicted = contradicted(runs);
    if (!contradicted.isEmpty()) {
      cautions.add(
          (runs.stream().anyMatch(run -> run.result().hasCost())
                  ? "A run's UNSAT or optimum contradicts another's model on "
                  : "Runs answered both SAT and UNSAT on ")
              + count(contradicted.size(), "instance")
              + ", such as "
              + contradicted.get(0)
              + ". One answer is wrong, so no system can be called faster.");
    }
    List<String> gaps = outcomes.gaps();
    if (!gaps.isEmpty()) {
      cautions.add(
          "Scores cover only the "
              + count(outcomes.instances().size(), "instance")
              + " that every system ran: "
              + String.join("; ", gaps)
              + ".");
    }
    if (runs.stream().mapToDouble(RunRecord::cutoff).distinct().count() > 1) {
      cautions.add("The runs had different cutoffs, and each is penalised by its own.");
    }
    List<RunRecord> repeated = outcomes.repeated();
    if (!repeated.isEmpty()) {
      cautions.add(
          count(repeated.size(), "run")
              + " with the same system, instance and seed as another, such as "
              + repeated.get(0).system()
              + " on "
              + repeated.get(0).instance()
              + ". They are averaged; if tables were joined, give their systems different names.");
    }
    List<RunRecord> early =
        having(runs, RunStatus.TIMEOUT).stream()
            .filter(
                run ->
                    run.result().note().isEmpty() && run.result().seconds() < EARLY * run.cutoff())
            .toList();
    if (!early.isEmpty()) {
      RunRecord first = early.get(0);
      cautions.add(
          String.format(
              Locale.ROOT,
              "%s timed out well before the cutoff, such as %s on %s after %s of %s s. With the whole cutoff it might have finished; give the --cutoff that the runs had.",
              count(early.size(), "run"),
              first.system(),
              first.instance(),
              first.result().seconds(),
              first.cutoff()));
    }
    List<RunRecord> refuted = runs.stream().filter(run -> run.result().wrong()).toList();
    List<RunRecord> others = runs.stream().filter(run -> !run.result().wrong()).toList();
    cautions.addAll(failures(refuted, RunStatus.CRASHED, "answered wrongly"));
    cautions.addAll(failures(others, RunStatus.CRASHED, "crashed"));
    cautions.addAll(failures(runs, RunStatus.MEMOUT, "ran out of memory"));
    return cautions.stream().map(ScoreFormat::oneLine).toList();
  }

  static List<String> onComparison(
      List<RunRecord> runs,
      Outcomes outcomes,
      List<Outcome> before,
      List<Outcome> after,
      int units) {
    List<String> cautions = new ArrayList<>(onTable(runs, outcomes));
    int size = before.size();
    if (units < Comparison.MINIMUM_INSTANCES) {
      cautions.add(
          "With "
              + (units == size ? count(size, "instance") : count(units, "group") + " of instances")
              + " there are too few for a verdict or a real 95 % interval, so the range given"
              + " always includes 1. Use at least "
              + Comparison.MINIMUM_INSTANCES
              + ", and better 30.");
    }
    long easy = before.stream().filter(outcome -> outcome.solvedSeconds() < EASY).count();
    if (2 * easy > size) {
      cautions.add(
          "The instances are too easy: the baseline solves "
              + (easy + " of " + size + " in under " + EASY)
              + " s, where start-up and rewriting outweigh the search. Use harder ones.");
    }
    long hard =
        IntStream.range(0, size)
            .filter(i -> before.get(i).solved() == 0 && after.get(i).solved() == 0)
            .count();
    boolean timedOut = runs.stream().anyMatch(Cautions::hitCutoff);
    if (2 * hard >= size && timedOut) {
      cautions.add(
          "The instances are too hard for the cutoff: neither system solves "
              + (hard + " of " + size)
              + ". Raise the cutoff or use easier ones.");
    }
    return List.copyOf(cautions);
  }

  /**
   * The interval knows only the runs that were seen. A timeout weighs so much in PAR10 that a rate
   * too low to show in the sample can cancel a clear gain.
   */
  static Optional<String> onRareTimeouts(
      List<RunRecord> runs, List<Outcome> before, List<Outcome> after, int units) {
    double cutoff = runs.stream().mapToDouble(RunRecord::cutoff).max().orElse(0);
    double baseline = before.stream().mapToDouble(Outcome::par10).average().orElse(0);
    double challenger = after.stream().mapToDouble(Outcome::par10).average().orElse(0);
    double rate = (baseline - challenger) / (10 * cutoff - challenger);
    if (!(rate > 0) || Math.pow(1 - rate, units) <= 0.05) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The interval cannot see rare timeouts: one more in %.0f runs would cancel the PAR10"
                + " gain, and ruling that out takes about %.0f instances.",
            1 / rate,
            3 / rate));
  }

  /** The instances with both answers, or with an optimum that another run has beaten. */
  static List<String> contradicted(List<RunRecord> runs) {
    Set<String> satisfiable =
        runs.stream()
            .filter(run -> run.result().status() != RunStatus.CRASHED)
            .filter(
                run ->
                    run.result().status() == RunStatus.SAT
                        || run.result().status() == RunStatus.OPTIMUM
                        || run.result().hasCost())
            .map(RunRecord::instance)
            .collect(toSet());
    KnownModels known = KnownModels.of(runs);
    return Stream.concat(
            having(runs, RunStatus.UNSAT).stream()
                .filter(run -> satisfiable.contains(run.instance())),
            having(runs, RunStatus.OPTIMUM).stream()
                .filter(run -> known.markIfRefuted(run).result().wrong()))
        .map(RunRecord::instance)
        .distinct()
        .toList();
  }

  private static boolean hitCutoff(RunRecord run) {
    return run.result().status() == RunStatus.TIMEOUT || run.result().seconds() > run.cutoff();
  }

  private static List<String> failures(List<RunRecord> runs, RunStatus status, String verb) {
    return having(runs, status).stream()
        .collect(groupingBy(RunRecord::system, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(failed -> failure(failed, verb))
        .toList();
  }

  private static String failure(List<RunRecord> failed, String verb) {
    RunRecord first = failed.get(0);
    String note = first.result().note();
    return (count(failed.size(), "run") + " of " + first.system() + " " + verb)
        + (", first on " + first.instance() + (note.isBlank() ? "" : " (" + note + ")"))
        + ". Such runs count as unsolved.";
  }

  private static List<RunRecord> having(List<RunRecord> runs, RunStatus status) {
    return runs.stream().filter(run -> run.result().status() == status).toList();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
