package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.script.ScriptNote;
import org.cnftune.score.Outcome;
import org.cnftune.score.Outcomes;

/** How a system did against the baseline on one formula. */
record FormulaChange(String instance, String system, Outcome before, Outcome after) {
  /** The name of the table of all formulas. */
  static final String TABLE = "formulas";

  /** Equal runs drift by up to this factor, and by this many seconds. */
  private static final double NOISE_FACTOR = 1.2;

  private static final double NOISE_SECONDS = 0.02;

  /** A browser sorts this many rows at once. */
  private static final int MOST_ROWS = 5000;

  /** The kinds of change, the worst first. */
  enum Kind {
    NEWLY_UNSOLVED,
    SLOWER,
    UNSOLVED_BY_BOTH,
    WITHIN_NOISE,
    FASTER,
    NEWLY_SOLVED;

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  static List<FormulaChange> of(Outcomes outcomes, String baseline, String system) {
    List<Outcome> before = outcomes.forSystem(baseline);
    List<Outcome> after = outcomes.forSystem(system);
    return IntStream.range(0, before.size())
        .mapToObj(
            i ->
                new FormulaChange(outcomes.instances().get(i), system, before.get(i), after.get(i)))
        .toList();
  }

  /** A row for each formula and configured system, the worst first. */
  static ReportTable table(ReportContent content, Outcomes outcomes) {
    boolean several = content.configured().size() > 1;
    Map<List<String>, String> members = new HashMap<>();
    content
        .runs()
        .forEach(
            run ->
                ScriptNote.answeringMember(run.result())
                    .ifPresent(
                        number ->
                            members.put(
                                List.of(run.instance(), run.system()), ", by member " + number)));
    List<FormulaChange> all =
        content.configured().stream()
            .flatMap(system -> of(outcomes, content.baseline(), system).stream())
            .sorted(
                Comparator.comparing(FormulaChange::kind)
                    .thenComparingDouble(FormulaChange::speedup))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("formula", "system", "outcome", "before (s)", "after (s)", "speed-up"));
    all.stream()
        .limit(MOST_ROWS)
        .forEach(
            each ->
                rows.add(
                    List.of(
                        each.instance,
                        each.system,
                        each.kind().label()
                            + members.getOrDefault(List.of(each.instance, each.system), ""),
                        time(each.before),
                        time(each.after),
                        ReportTable.ratio(each.speedup()))));
    return new ReportTable(
        TABLE,
        "Each formula, the worst first",
        rows.stream()
            .map(
                row ->
                    several
                        ? row
                        : Stream.concat(Stream.of(row.get(0)), row.stream().skip(2)).toList())
            .toList(),
        several ? 3 : 2,
        "Before is "
            + content.baseline()
            + (several ? "" : ", and after is " + content.configured().get(0))
            + ". A difference of under 20 % or 0.02 s is within noise. In a speed-up, an unsolved run counts the cutoff."
            + (all.size() > MOST_ROWS
                ? " These are the worst "
                    + MOST_ROWS
                    + " of "
                    + all.size()
                    + " rows; runs.csv has all runs."
                : ""));
  }

  /** How many formulas there are of each kind, as a sentence. */
  static String counts(List<FormulaChange> changes) {
    return byKind(changes).entrySet().stream()
        .map(each -> each.getValue().size() + " " + each.getKey().label())
        .collect(Collectors.joining(", ", "Of " + changes.size() + " formulas: ", "."));
  }

  static Map<Kind, List<FormulaChange>> byKind(List<FormulaChange> changes) {
    return changes.stream()
        .collect(Collectors.groupingBy(FormulaChange::kind, TreeMap::new, Collectors.toList()));
  }

  Kind kind() {
    if (before.solved() == 0 || after.solved() == 0) {
      return before.solved() > 0
          ? Kind.NEWLY_UNSOLVED
          : after.solved() > 0 ? Kind.NEWLY_SOLVED : Kind.UNSOLVED_BY_BOTH;
    }
    if (Math.abs(before.par1() - after.par1()) < NOISE_SECONDS
        || Math.max(speedup(), 1 / speedup()) < NOISE_FACTOR) {
      return Kind.WITHIN_NOISE;
    }
    return speedup() > 1 ? Kind.FASTER : Kind.SLOWER;
  }

  double speedup() {
    return Math.max(0.001, before.par1()) / Math.max(0.001, after.par1());
  }

  private static String time(Outcome outcome) {
    return outcome.solved() == 0 ? "unsolved" : ReportTable.seconds(outcome.par1());
  }
}
