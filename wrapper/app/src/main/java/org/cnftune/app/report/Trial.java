package org.cnftune.app.report;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.app.forest.SubsampledForest;
import org.cnftune.app.report.SearchHistory.Dimension;
import org.cnftune.app.report.SearchHistory.Observation;
import org.cnftune.input.InputException;

/**
 * A configuration that the search tried.
 *
 * @param point its place in the unit cube, where each choice has an equal slice of its axis
 * @param effect its mean log time, less what its instances take on average
 */
record Trial(List<Double> point, double effect) {
  private static final int MOST_RUNS = 50_000;
  private static final int MOST_TRIALS = 1_000;
  private static final int BINS = 15;

  /** The search's configurations; a fixed random sample of them when they are very many. */
  static List<Trial> all(SearchHistory search) {
    Map<List<Double>, Integer> points = new LinkedHashMap<>();
    Map<String, Integer> instances = new HashMap<>();
    List<Hardness.Run> runs = new ArrayList<>();
    for (Observation run : sample(search.runs(), MOST_RUNS)) {
      if (Double.isFinite(run.cost())) {
        List<Double> point = search.space().stream().map(axis -> place(axis, run)).toList();
        runs.add(
            new Hardness.Run(
                points.computeIfAbsent(point, unused -> points.size()),
                instances.computeIfAbsent(run.instance(), unused -> instances.size()),
                Math.log(Math.max(run.cost(), 0.001)),
                run.capped()));
      }
    }
    double[] effects = new Hardness(runs, points.size(), instances.size()).configurationEffects();
    List<Trial> trials = new ArrayList<>();
    points.forEach((point, number) -> trials.add(new Trial(point, effects[number])));
    List<Trial> kept = sample(trials, MOST_TRIALS);
    for (int axis = 0; axis < search.space().size(); axis++) {
      int choices = search.space().get(axis).choices().size();
      kept = choices == 0 ? withValuesBinned(kept, axis) : withChoicesRanked(kept, axis, choices);
    }
    return kept;
  }

  /** A forest that predicts the trials' effects from their points. */
  static SubsampledForest forest(List<Trial> trials) {
    return SubsampledForest.fit(
        trials.stream().map(trial -> Doubles.toArray(trial.point())).toArray(double[][]::new),
        trials.stream().mapToDouble(Trial::effect).toArray());
  }

  /** Tribuo scores each distinct value's cut from scratch, so few values keep fitting fast. */
  private static List<Trial> withValuesBinned(List<Trial> trials, int axis) {
    return trials.stream()
        .map(
            t -> t.moved(axis, slice(Math.min(BINS - 1, (int) (t.point().get(axis) * BINS)), BINS)))
        .toList();
  }

  /** With choices in the order of their mean effects, one cut can part the good from the bad. */
  private static List<Trial> withChoicesRanked(List<Trial> trials, int axis, int choices) {

    Map<Double, Double> means =
        trials.stream()
            .collect(groupingBy(t -> t.point().get(axis), averagingDouble(Trial::effect)));
    List<Double> ranked =
        IntStream.range(0, choices)
            .mapToObj(index -> slice(index, choices))
            .sorted(Comparator.comparingDouble(place -> means.getOrDefault(place, 0.0)))
            .toList();
    return trials.stream()
        .map(t -> t.moved(axis, slice(ranked.indexOf(t.point().get(axis)), choices)))
        .toList();
  }

  private Trial moved(int axis, double place) {
    List<Double> moved = new ArrayList<>(point);
    moved.set(axis, place);
    return new Trial(moved, effect);
  }

  private static double slice(int index, int choices) {
    return (index + 0.5) / choices;
  }

  private static double place(Dimension axis, Observation run) {
    String value = run.parameters().getOrDefault(axis.name(), axis.defaultValue());
    double place = axis.choices().isEmpty() ? numeric(axis, value) : chosen(axis, value);
    if (Double.isNaN(place)) {
      throw new InputException(
          "the search ran " + axis.name() + "=" + value + ", which its space lacks");
    }
    return Math.max(0, Math.min(1, place));
  }

  private static double chosen(Dimension axis, String value) {
    int index = axis.choices().indexOf(value);
    return index < 0 ? Double.NaN : slice(index, axis.choices().size());
  }

  private static double numeric(Dimension axis, String value) {
    if (axis.low() == axis.high()) {
      return 0;
    }
    try {
      double number = Double.parseDouble(value);
      return axis.logScale()
          ? Math.log(number / axis.low()) / Math.log(axis.high() / axis.low())
          : (number - axis.low()) / (axis.high() - axis.low());
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static <T> List<T> sample(List<T> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(1));
    return shuffled.subList(0, most);
  }
}
