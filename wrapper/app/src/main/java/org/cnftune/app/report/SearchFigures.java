package org.cnftune.app.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cnftune.app.report.SearchFindings.Step;

/** The incumbent over time, and fANOVA's shares where its forest explains enough. */
final class SearchFigures {
  private static final int MOST_BARS = 10;

  private SearchFigures() {}

  static List<Figure> of(SearchFindings search) {
    return Importance.of(search.history()) instanceof Importance.Known known
        ? List.of(trajectory(search), importance(known))
        : List.of(trajectory(search));
  }

  private static Figure trajectory(SearchFindings search) {
    String title = "The incumbent over time";
    List<Step> steps =
        search.trajectory().stream()
            .filter(step -> Double.isFinite(step.estimatedPar10()))
            .sorted(Comparator.comparingDouble(Step::elapsedSeconds))
            .toList();
    if (steps.isEmpty()) {
      return new Figure("trajectory", title, "The search recorded no incumbent.", null);
    }
    Optional<Step> winner =
        steps.stream()
            .filter(step -> step.description().equals(search.winner()))
            .reduce((earlier, later) -> later);
    return new Figure(
        "trajectory",
        title,
        "The search's own estimate on its training runs, which is optimistic and may rise when harder instances join. "
            + (winner.isPresent()
                ? "The diamond is the winner. "
                : "The winner never led the search, so a line marks when it was chosen. ")
            + search.choice(),
        Map.of(
            "curves",
            steps.stream()
                .collect(groupingBy(Step::search, TreeMap::new, toList()))
                .values()
                .stream()
                .map(SearchFigures::curve)
                .toList(),
            "winner",
            winner.map(SearchFigures::point).orElse(List.of())));
  }

  private static Map<String, Object> curve(List<Step> steps) {
    return Map.of(
        "name",
        "search " + steps.get(0).search(),
        "points",
        steps.stream().map(SearchFigures::point).toList());
  }

  private static List<Object> point(Step step) {
    return List.of(step.elapsedSeconds(), step.estimatedPar10(), step.description());
  }

  private static Figure importance(Importance.Known known) {
    String caption =
        String.format(
            Locale.ROOT,
            "The largest shares of the variance in log time over the parameter space, by fANOVA over a forest fitted to %d configurations; × marks a pair's interaction. The forest explains %.0f %% of the variance among configurations that it has not seen%s.",
            known.configurations(),
            100 * known.explained(),
            known.explained() < 0.5 ? ", so read the ranking as a hint" : "");
    List<List<Object>> bars =
        known.effects().stream()
            .limit(MOST_BARS)
            .map(
                each ->
                    List.<Object>of(
                        String.join(" × ", each.parameterWords()), each.share(), each.spread()))
            .toList();
    return new Figure(
        "importance",
        "Importance over the whole space",
        caption,
        Map.of("bars", bars, "measure", "share of variance (%)", "most", 100));
  }
}
