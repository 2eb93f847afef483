package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Outcome;
import org.cnftune.score.Outcomes;
import org.cnftune.score.RunsByFormula;

/**
 * The cactus plot of all systems, and the plots that compare each configured one with the baseline.
 */
record RunFigures(ReportContent content, Outcomes outcomes) {
  List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    if (!content.bands().isEmpty()) {
      content.configured().forEach(system -> figures.add(speedup(system)));
    }
    figures.add(cactus());
    double cutoff = content.runs().stream().mapToDouble(RunRecord::cutoff).max().orElseThrow();
    content.configured().forEach(system -> figures.add(scatter(system, cutoff)));
    return figures;
  }

  private Figure speedup(String system) {
    String baseline = content.baseline();
    List<List<Object>> points =
        content.runs().stream()
            .collect(Collectors.groupingBy(RunRecord::instance, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                each -> {
                  RunsByFormula own = RunsByFormula.of(each.getValue());
                  return List.<Object>of(
                      own.par(baseline, 1), own.parSpeedup(baseline, system, 1), each.getKey());
                })
            .toList();
    return new Figure(
        "speedup",
        "Speed-up by hardness",
        "Each formula, by the original's time. Above the line, the schedule is faster. An unsolved run counts the cutoff.",
        Map.of("points", points));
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

  private Figure scatter(String system, double cutoff) {
    String baseline = content.baseline();
    List<Outcome> before = outcomes.forSystem(baseline);
    List<Outcome> after = outcomes.forSystem(system);
    List<List<Object>> points =
        IntStream.range(0, before.size())
            .mapToObj(i -> point(outcomes.instances().get(i), before.get(i), after.get(i), cutoff))
            .toList();
    String caption =
        ("Below the diagonal, " + system + " is faster. It wins on " + wins(after, before))
            + (" and loses on " + wins(before, after) + " of " + points.size() + " instances.")
            + " Unsolved runs are drawn at the cutoff.";
    return new Figure(
        "scatter",
        system + " against " + baseline,
        caption,
        Map.of(
            "baseline", baseline,
            "system", system,
            "points", points,
            "cutoff", Double.isFinite(cutoff) ? cutoff : 0));
  }

  private static List<Object> point(String name, Outcome before, Outcome after, double cutoff) {
    return List.of(
        drawn(before, cutoff), drawn(after, cutoff), name, before.solved(), after.solved());
  }

  /** The mean time, an unsolved run counting as the cutoff. */
  private static double drawn(Outcome outcome, double cutoff) {
    double share = outcome.solved();
    return (share > 0 ? share * outcome.solvedSeconds() : 0)
        + (share < 1 ? (1 - share) * cutoff : 0);
  }

  private static long wins(List<Outcome> own, List<Outcome> other) {
    return IntStream.range(0, own.size())
        .filter(i -> own.get(i).par10() < other.get(i).par10())
        .count();
  }
}
