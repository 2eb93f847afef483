package org.cnftune.app.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cnftune.app.report.SearchHistory.Step;

/** The incumbent over time, and the parameters' importance. */
final class SearchFigures {
  private static final int MOST_BARS = 10;
  private static final String IMPORTANCE = "Which parameters mattered";

  private SearchFigures() {}

  static List<Figure> of(SearchHistory search) {
    return List.of(
        trajectory(search.trajectory()),
        search
            .savings()
            .map(SearchFigures::savings)
            .orElseGet(() -> importance(Importance.of(search))));
  }

  private static Figure savings(List<SearchHistory.Saving> savings) {
    if (savings.isEmpty()) {
      return new Figure(
          "importance",
          IMPORTANCE,
          "No ranking is shown: in the search's runs no solver, preset or change seemed to save"
              + " time. They matter little beside the noise, or the search needs more time.",
          null);
    }
    List<List<Object>> bars =
        savings.stream()
            .limit(MOST_BARS)
            .map(each -> List.<Object>of(each.change(), each.share(), each.spread()))
            .toList();
    return new Figure(
        "importance",
        IMPORTANCE,
        "The search's estimate of the time that its best solver or preset saves over the original,"
            + " and that each further change saves then. It comes from training runs and is optimistic.",
        Map.of("bars", bars, "measure", "time saved (%)"));
  }

  private static Figure trajectory(List<Step> steps) {
    String title = "The incumbent over time";
    List<Map<String, Object>> curves =
        steps.stream()
            .filter(step -> Double.isFinite(step.estimatedPar10()))
            .sorted(Comparator.comparingDouble(Step::elapsedSeconds))
            .collect(groupingBy(Step::search, TreeMap::new, toList()))
            .values()
            .stream()
            .map(SearchFigures::curve)
            .toList();
    if (curves.isEmpty()) {
      return new Figure("trajectory", title, "The search recorded no incumbent.", null);
    }
    return new Figure(
        "trajectory",
        title,
        "The search's own estimate, on the training instances run so far. It is optimistic, and"
            + " may rise when harder instances join.",
        Map.of("curves", curves));
  }

  private static Map<String, Object> curve(List<Step> steps) {
    return Map.of(
        "name",
        "search " + steps.get(0).search(),
        "points",
        steps.stream()
            .map(s -> List.<Object>of(s.elapsedSeconds(), s.estimatedPar10(), s.description()))
            .toList());
  }

  private static Figure importance(Importance importance) {
    if (!(importance instanceof Importance.Known known)) {
      String reason = ((Importance.Unknown) importance).reason();
      return new Figure("importance", IMPORTANCE, reason, null);
    }
    String caption =
        String.format(
            Locale.ROOT,
            "The largest shares of the variance in log time over the parameter space, by fANOVA"
                + " over a forest fitted to %d configurations; × marks a pair's interaction. The"
                + " forest explains %.0f %% of the variance among configurations that it has not"
                + " seen%s.",
            known.configurations(),
            100 * known.explained(),
            known.explained() < 0.5 ? ", so read the ranking as a hint" : "");
    List<List<Object>> bars =
        known.effects().stream()
            .limit(MOST_BARS)
            .map(e -> List.<Object>of(String.join(" × ", e.parameters()), e.share(), e.spread()))
            .toList();
    return new Figure(
        "importance",
        IMPORTANCE,
        caption,
        Map.of("bars", bars, "measure", "share of variance (%)"));
  }
}
