package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Outcome;
import org.cnftune.score.Outcomes;

/**
 * The cactus plot of all systems, and the plots that compare each configured one with the baseline.
 */
record RunFigures(ReportContent content, Outcomes outcomes) {

  List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    if (content.configured().size() == 1) {
      figures.add(speedup(content.configured().get(0)));
    }
    figures.add(cactus());
    content.configured().forEach(system -> figures.add(scatter(system)));
    return figures;
  }

  private Figure speedup(String system) {
    return new Figure(
        "speedup",
        "Speed-up by hardness",
        "Each formula, by the baseline's time. Above the line, "
            + system
            + " is faster. An unsolved run counts the cutoff.",
        changes(system, FormulaChange.of(outcomes, content.baseline(), system)));
  }

  private Figure cactus() {
    String title = "Instances solved within a time";
    List<Map<String, Object>> curves = outcomes.systems().stream().map(this::curve).toList();
    if (outcomes.systems().stream().allMatch(system -> solved(system).isEmpty())) {
      return new Figure("cactus", title, "No run solved its instance within the cutoff.", null);
    }
    return new Figure(
        "cactus",
        title,
        "Each system's solved instances, sorted by time. Lower and further right is better.",
        Map.of("curves", curves, "instances", outcomes.instances().size()));
  }

  private Map<String, Object> curve(String system) {
    List<List<Double>> points = new ArrayList<>();
    double count = 0;
    for (Outcome outcome : solved(system)) {
      count += outcome.solved();
      points.add(List.of(count, outcome.solvedSeconds()));
    }
    return Map.of("name", system, "points", points);
  }

  private List<Outcome> solved(String system) {
    return outcomes.forSystem(system).stream()
        .filter(outcome -> outcome.solved() > 0)
        .sorted(Comparator.comparingDouble(Outcome::solvedSeconds))
        .toList();
  }

  private Figure scatter(String system) {
    List<FormulaChange> changes = FormulaChange.of(outcomes, content.baseline(), system);
    return new Figure(
        "scatter",
        system + " against " + content.baseline(),
        "Below the diagonal is faster, and unsolved runs are drawn at the cutoff. "
            + FormulaChange.counts(changes),
        changes(system, changes));
  }

  /** A series for each kind of change. */
  private Map<String, Object> changes(String system, List<FormulaChange> changes) {
    double cutoff = content.runs().stream().mapToDouble(RunRecord::cutoff).max().orElseThrow();
    List<Map<String, Object>> kinds =
        FormulaChange.byKind(changes).entrySet().stream()
            .map(
                each ->
                    Map.of(
                        "name",
                        each.getKey().label(),
                        "points",
                        each.getValue().stream().map(RunFigures::point).toList()))
            .toList();
    return Map.of(
        "baseline",
        content.baseline(),
        "system",
        system,
        "kinds",
        kinds,
        "cutoff",
        Double.isFinite(cutoff) ? cutoff : 0);
  }

  private static List<Object> point(FormulaChange change) {
    return List.of(
        change.before().par1(),
        change.after().par1(),
        change.instance(),
        change.before().solved(),
        change.after().solved());
  }
}
