package org.cnftune.app.evaluation;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.report.Secrets;
import org.cnftune.app.script.ScriptNote;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.Comparisons;
import org.cnftune.app.storage.Delivered;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Summary;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Comparison;
import org.cnftune.score.Scores;
import org.cnftune.score.Verdict;

/** What an evaluation's runs allow to be said of each system against its original. */
final class Findings {

  /** A system against its original. */
  record Finding(
      Candidate candidate,
      Candidate original,
      Comparison comparison,
      Verdict verdict,
      Delivery delivery) {
    String sentence() {
      return String.format(
          Locale.ROOT,
          "%s: %s, PAR10 speed-up %.2f x (95 %% interval %.2f to %.2f) over %s; typically %.2f x.",
          candidate.name(),
          verdict.label(),
          comparison.speedup(),
          comparison.low(),
          comparison.high(),
          candidate.solver().equals(original.solver())
              ? "the original order"
              : "the original, " + Secrets.hidden(original.solver()),
          delivery.saved().typical().estimate());
    }

    Summary.Compared summary() {
      Delivered saved = delivery.summary();
      return new Summary.Compared(
          candidate.name(),
          original.name(),
          verdict.label(),
          comparison.speedup(),
          List.of(comparison.low(), comparison.high()),
          saved.typicalSpeedup(),
          saved.typicalInterval(),
          saved.totalSpeedup(),
          saved.totalInterval());
    }
  }

  private final Evaluation evaluation;
  private final Comparisons comparisons;
  private final Groups groups;
  private final List<RunRecord> runs;
  private final Layout.Checks measured;
  private final List<Finding> all;

  Findings(
      Evaluation evaluation,
      Comparisons comparisons,
      Groups groups,
      List<RunRecord> runs,
      Layout.Checks measured) {
    this.evaluation = evaluation;
    this.comparisons = comparisons;
    this.groups = groups;
    this.runs = runs;
    this.measured = measured;
    all = allSeen() ? List.of() : challengers().stream().map(this::finding).toList();
  }

  /** Times Java's start, and tests the answers of each system that stands to be recommended. */
  Layout.Checks measure() {
    double javaSeconds =
        JavaCharge.seconds(
            evaluation, challengers().stream().filter(this::paysForJava).toList(), runs);
    Set<Candidate> doubted = new LinkedHashSet<>();
    new Findings(evaluation, comparisons, groups, runs, new Layout.Checks(javaSeconds, Map.of()))
        .all.stream()
            .filter(each -> each.verdict() == Verdict.FASTER || each.delivery().adopted())
            .forEach(each -> doubted.add(each.candidate()));
    Candidate best = named(Scores.of(runs).singleBest().name());
    if (!best.solver().equals(evaluation.candidates().get(0).solver())) {
      doubted.add(best);
    }
    return new Layout.Checks(javaSeconds, evaluation.check(List.copyOf(doubted), runs));
  }

  List<Finding> all() {
    return all;
  }

  /** The one with the surest gain. */
  Optional<Finding> best() {
    return all.stream()
        .filter(each -> passed(each.candidate().name()))
        .max(Comparator.comparingDouble(each -> each.comparison().low()));
  }

  /**
   * The finding that the summary and the report lead with. It makes no claim if there is no
   * verdict.
   */
  Finding leading() {
    return best()
        .orElseGet(() -> finding(evaluation.candidates().get(evaluation.candidates().size() - 1)));
  }

  Summary summary() {
    Finding leading = leading();
    Comparison comparison = leading.comparison();
    Delivery delivery = leading.delivery();
    String before = leading.original().name();
    String after = leading.candidate().name();
    return new Summary(
        Optional.of(delivery.summary()),
        leading.verdict().label(),
        comparison.speedup(),
        List.of(comparison.low(), comparison.high()),
        comparison.instances(),
        after,
        headline(),
        notes(),
        runs.stream().map(RunRecord::cutoff).max(Double::compare),
        Optional.empty(),
        Optional.of(delivery.saved().total().estimate()),
        Optional.of(delivery.saved().typical().estimate()),
        Optional.empty(),
        Optional.of(Maps.toMap(List.of(before, after), delivery.runs()::solved)),
        Optional.empty(),
        Optional.ofNullable(measured.checks().get(after)).map(AnswerCheck::sentence),
        Optional.of(groups.names(evaluation.instances())),
        Optional.empty(),
        Optional.empty(),
        Optional.of(all.stream().map(Finding::summary).toList()));
  }

  String headline() {
    if (evaluation.time().isPresent()) {
      return Recheck.headline(leading(), runs, measured);
    }
    return best()
        .map(Finding::sentence)
        .orElseGet(
            () ->
                Scores.of(runs)
                    .leaders(this::passed)
                    .orElse("No system gave answers that can be trusted."));
  }

  /** What the verdicts rest on, and what weakens them. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    measured
        .checks()
        .forEach(
            (name, check) ->
                notes.add(
                    check.passed()
                        ? "Checked " + name + ": " + check.sentence() + "."
                        : name + " is out, whatever its scores: " + check.sentence() + "."));
    if (!comparisons.seen().isEmpty()) {
      notes.add(
          "A result was learned on %d of the %d instances, or on their relatives, so %s."
              .formatted(
                  comparisons.seen().size(),
                  evaluation.instances().size(),
                  all.isEmpty()
                      ? "there is no verdict; give unseen formulas"
                      : "the verdicts leave those out"));
    }
    List<List<String>> related = groups.names(evaluation.instances());
    if (!related.isEmpty() && !all.isEmpty()) {
      notes.add(
          "The instances form %d groups, each one unit of an interval. For example, %s and %s are related; groups.json has all."
              .formatted(
                  groups.among(evaluation.instances()).size(),
                  related.get(0).get(0),
                  related.get(0).get(1)));
    }
    if (measured.javaSeconds() > 0 && !all.isEmpty()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The verdicts charge %.2f s per formula for starting Java, where the original needs none. The scores do not.",
              measured.javaSeconds()));
    }
    if (runs.size() < evaluation.size()) {
      notes.add(
          "The time allowed "
              + runs.size() / evaluation.candidates().size()
              + " of the "
              + evaluation.instances().size()
              + " instances, drawn at random.");
    }
    if (all.size() > 1) {
      notes.add("The " + all.size() + " intervals are widened so that they all hold together.");
    }
    all.stream()
        .flatMap(finding -> finding.comparison().cautions().stream())
        .distinct()
        .forEach(notes::add);
    return notes;
  }

  private Finding finding(Candidate candidate) {
    Candidate original = originalOf(candidate);
    Set<String> seen = allSeen() ? Set.of() : Set.copyOf(comparisons.seen());
    double start = paysForJava(candidate) ? measured.javaSeconds() : 0;
    List<RunRecord> charged =
        runs.stream()
            .filter(run -> !seen.contains(run.instance()))
            .map(run -> run.system().equals(candidate.name()) ? run.charged(start) : run)
            .toList();
    Comparison comparison =
        Comparison.of(
            charged,
            original.name(),
            candidate.name(),
            groups.units(evaluation.instances()),
            Math.max(1, challengers().size()));
    boolean same =
        candidate.configurations().stream()
            .allMatch(
                each -> each.solver().equals(original.solver()) && each.parameters().isEmpty());
    boolean wrong =
        !passed(candidate.name())
            || runs.stream()
                .anyMatch(
                    run ->
                        run.system().equals(candidate.name())
                            && (run.result().wrong() || ScriptNote.hasWrongModel(run.result())));
    boolean withheld = same || ((wrong || allSeen()) && comparison.verdict() == Verdict.FASTER);
    Schedule schedule =
        candidate
            .schedule()
            .orElseGet(
                () ->
                    Schedule.guarded(
                        same
                            ? List.of()
                            : List.of(
                                Schedule.Member.tuned(
                                    candidate.configuration(), Optional.empty(), false)),
                        original.configuration()));
    return new Finding(
        candidate,
        original,
        comparison,
        withheld ? Verdict.NO_CLEAR_DIFFERENCE : comparison.verdict(),
        Delivery.of(
            schedule,
            charged,
            original.name(),
            candidate.name(),
            groups.units(evaluation.instances()),
            !wrong && !allSeen(),
            Math.max(1, challengers().size()),
            0));
  }

  private boolean allSeen() {
    return comparisons.seen().size() == evaluation.instances().size();
  }

  private boolean passed(String system) {
    return Optional.ofNullable(measured.checks().get(system)).map(AnswerCheck::passed).orElse(true);
  }

  private boolean paysForJava(Candidate candidate) {
    return candidate.schedule().isEmpty()
        && candidate.configuration().needsJava()
        && !originalOf(candidate).configuration().needsJava();
  }

  private List<Candidate> challengers() {
    return evaluation.candidates().stream()
        .filter(each -> !each.name().equals(comparisons.originals().get(each.name())))
        .toList();
  }

  private Candidate originalOf(Candidate candidate) {
    return named(comparisons.originals().getOrDefault(candidate.name(), candidate.name()));
  }

  private Candidate named(String name) {
    return evaluation.candidates().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
