package org.cnftune.app.tuning.results;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.evaluation.Delivery;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.script.ScriptNote;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
import org.cnftune.ordering.Ordering;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Comparison;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Verdict;

/**
 * What the test runs allow to be said of the single winner, and of the schedule if there is one.
 *
 * @param cutShort whether runs of the single winner were stopped early and it still showed no gain,
 *     so that its figures say nothing
 */
record Conclusion(
    SolverConfiguration winner,
    SolverConfiguration original,
    TuningTarget tuned,
    Comparison comparison,
    Gains gains,
    Verdict verdict,
    boolean cutShort,
    Optional<Delivery> delivery,
    List<String> cautions) {

  /** {@code check} is absent for the original, and in a folder that was finished without one. */
  static Conclusion of(
      TuningProblem problem, TestSystems systems, Optional<AnswerCheck> check, TestTable table) {
    SolverConfiguration winner = systems.schedule().winner();
    List<RunRecord> allRuns = table.runs();
    Plan plan = problem.plan();
    SolverConfiguration original = problem.original();
    Set<String> unseen =
        problem.groups().unseen(plan.split().test(), plan.learnedOn()).stream()
            .map(PinnedInstance::name)
            .collect(Collectors.toSet());
    List<RunRecord> runs =
        unseen.isEmpty()
            ? allRuns
            : allRuns.stream().filter(run -> unseen.contains(run.instance())).toList();
    UnaryOperator<String> group =
        unseen.isEmpty() ? name -> "" : problem.groups().units(plan.split().test());
    Comparison comparison = Comparison.of(runs, RunRecord.ORIGINAL, TestSystems.INCUMBENT, group);
    List<String> cautions =
        new ArrayList<>(winner.equals(original) ? List.of() : comparison.cautions());
    if (unseen.size() < plan.split().test().size()) {
      cautions.add(
          (plan.split().test().size() - unseen.size())
              + " test formulas are related to training formulas, and do not count as unseen.");
    }
    long units = runs.stream().map(RunRecord::instance).map(group).distinct().count();
    if (winner.equals(original) && units < Comparison.MINIMUM_INSTANCES) {
      cautions.add(
          "The test has too few groups for a verdict: %d, where it takes %d."
              .formatted(units, Comparison.MINIMUM_INSTANCES));
    }
    Verdict verdict = winner.equals(original) ? Verdict.NO_CLEAR_DIFFERENCE : comparison.verdict();
    long cut =
        table.cut().stream().filter(run -> run.system().equals(TestSystems.INCUMBENT)).count();
    if (cut > 0) {
      cautions.add(
          "To keep to --time, "
              + cut
              + " runs of the single winner were stopped early, and count as timeouts.");
      verdict = verdict == Verdict.SLOWER ? Verdict.NO_CLEAR_DIFFERENCE : verdict;
    }
    boolean safe =
        check.map(AnswerCheck::passed).orElse(true)
            && !failed(winner, original, allRuns)
            && allRuns.stream()
                .noneMatch(
                    run ->
                        run.system().equals(TestSystems.DELIVERED)
                            && (run.result().wrong() || ScriptNote.hasWrongModel(run.result())));
    if (!safe) {
      cautions.add(
          "A tuned solver gave wrong answers, or crashed where the original did not, so no gain is claimed.");
      verdict = verdict == Verdict.FASTER ? Verdict.NO_CLEAR_DIFFERENCE : verdict;
    }
    if (verdict == Verdict.FASTER && plan.wrapperFolder().isEmpty() && winner.rewrites()) {
      cautions.addAll(onOrdering(winner.settings().ordering(), systems, runs, group));
    }
    Gains gains = Gains.of(runs, table.cut(), systems, !winner.equals(original));
    Optional<Delivery> delivery =
        systems
            .named(TestSystems.DELIVERED)
            .map(
                unused ->
                    Delivery.of(
                        systems.schedule(),
                        runs,
                        RunRecord.ORIGINAL,
                        TestSystems.DELIVERED,
                        group,
                        safe,
                        1,
                        table.unfinished()));
    return new Conclusion(
        winner,
        original,
        problem.target(),
        comparison,
        gains,
        verdict,
        cut > 0 && verdict != Verdict.FASTER,
        delivery,
        cautions);
  }

  /** The winner in words. */
  String description() {
    return tuned.describe(winner);
  }

  /** What to use: the winner only if its gain held. */
  SolverConfiguration recommended() {
    return verdict == Verdict.FASTER ? winner : original;
  }

  /** Whether the script runs more than the original. */
  boolean adopted() {
    return delivery.map(Delivery::adopted).orElse(verdict == Verdict.FASTER);
  }

  /** The verdict on what is delivered. */
  String headline() {
    return delivery
        .map(own -> own.verdict() + (own.adopted() ? "." : "; the script runs the original."))
        .orElseGet(this::onSingleWinner);
  }

  /** The verdict on the single winner, with the figure that it tested. */
  String onSingleWinner() {
    String advice = "; ordering.json changes nothing.";
    if (winner.equals(original)) {
      return "No clear difference: the search found nothing better than the original" + advice;
    }
    if (cutShort) {
      return format(
          "No clear difference: the time ran out before \"%s\" was measured by itself%s",
          tuned.describeBriefly(winner), advice);
    }
    String what =
        format(
            "\"%s\" has a PAR10 speed-up of %s on %d unseen instances, and a typical speed-up of %.2f x%s",
            tuned.describeBriefly(winner),
            withInterval(),
            comparison.instances(),
            gains.typical(),
            gains.unsolvedByBoth() == 0
                ? ""
                : " on the "
                    + (comparison.instances() - gains.unsolvedByBoth())
                    + " that it or the original solves");
    return switch (verdict) {
      case FASTER -> "Faster: " + what + ".";
      case NO_CLEAR_DIFFERENCE -> "No clear difference: " + what + advice;
      case SLOWER -> "Slower: " + what + advice;
    };
  }

  /** Labelled sentences on what was solved and where the gain came from. */
  Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>();
    delivery.ifPresent(own -> details.putAll(own.details(tuned::describeBriefly)));
    if (winner.equals(original)) {
      return details;
    }
    delivery.ifPresent(own -> details.put("Alone", onSingleWinner()));
    if (!description().equals(tuned.describeBriefly(winner))) {
      details.put("Winner", description());
    }
    if (cutShort) {
      return details;
    }
    double more = gains.solvedAfter() - gains.solvedBefore();
    details.put(
        "Solved",
        format(
            "%s of %d, %s the original",
            ScoreFormat.count(gains.solvedAfter()),
            comparison.instances(),
            more == 0
                ? "as many as"
                : ScoreFormat.count(Math.abs(more)) + (more > 0 ? " more than" : " fewer than")));

    if (!gains.parts().isEmpty()) {
      details.put(
          "Parts",
          gains.parts().entrySet().stream()
              .map(part -> format("%s %.2f x", part.getKey(), part.getValue()))
              .collect(Collectors.joining(", ")));
    }
    return details;
  }

  private String withInterval() {
    return format(
        "%.2f x (95 %% interval %.2f to %.2f)",
        comparison.speedup(), comparison.low(), comparison.high());
  }

  private static boolean failed(
      SolverConfiguration winner, SolverConfiguration original, List<RunRecord> runs) {
    UnsafeConfigurations unsafe = new UnsafeConfigurations(original, List.of());
    Map<String, SolverConfiguration> systems =
        Map.of(RunRecord.ORIGINAL, original, TestSystems.INCUMBENT, winner);
    runs.forEach(
        run ->
            Optional.ofNullable(systems.get(run.system()))
                .ifPresent(each -> unsafe.add(each, run)));
    return unsafe.excludes(winner);
  }

  private static List<String> onOrdering(
      Ordering ordering, TestSystems systems, List<RunRecord> runs, UnaryOperator<String> group) {
    List<String> cautions = new ArrayList<>();
    String shuffle = TestSystems.SHUFFLE;
    if (systems
            .withOptions()
            .filter(
                unshuffled ->
                    Comparison.of(runs, unshuffled, shuffle, group).verdict() == Verdict.FASTER)
            .isPresent()
        && Comparison.of(runs, shuffle, TestSystems.INCUMBENT, group).verdict() != Verdict.FASTER) {
      cautions.add(
          "A random shuffle gains too, and the incumbent is not clearly faster than that.");
    }
    if (ordering.usesLocalSearch()) {
      cautions.add(
          "The signs come from a local search of fixed length, whose time is charged. Where it finds a model the solver has little left to do; expect less on harder formulas.");
    }
    return cautions;
  }

  @FormatMethod
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
