package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cnftune.app.forest.SubsampledForest;
import org.cnftune.app.report.SearchHistory.Dimension;
import org.cnftune.ordering.Parameter;

/** How much each parameter matters, as far as a search's runs can tell. */
sealed interface Importance {
  int FEWEST_CONFIGURATIONS = 40;

  /**
   * A parameter's main effect, or a pair's interaction.
   *
   * @param share its share of the variance, averaged over the trees
   * @param spread that share's standard deviation between trees
   */
  record Effect(List<String> parameters, double share, double spread) {
    List<String> parameterWords() {
      return parameters.stream().map(name -> Parameter.inWords(name).orElse(name)).toList();
    }
  }

  /**
   * A ranking, largest effect first.
   *
   * @param explained the forest's out-of-bag R squared
   */
  record Known(List<Effect> effects, int configurations, double explained) implements Importance {}

  /** No ranking, for a reason given in sentences. */
  record Unknown(String reason) implements Importance {}

  static Importance of(SearchHistory search) {
    List<Trial> trials = Trial.all(search);
    int count = trials.size();
    if (count < FEWEST_CONFIGURATIONS || search.space().isEmpty()) {
      return new Unknown(
          ("Too few runs to tell: ranking needs " + FEWEST_CONFIGURATIONS + " configurations,")
              + (" and the search tried " + count + ". Give it a larger budget."));
    }
    SubsampledForest forest = Trial.forest(trials);
    // By chance alone, a squared correlation reaches 9 / n about once in 700 times.
    if (!(forest.explained() > Math.max(0.05, 9.0 / count))) {
      return new Unknown(
          ("No ranking is shown: a forest fitted to the search's " + count + " configurations")
              + " predicts unseen ones hardly better than their mean does. The parameters matter"
              + " little beside the noise, or the search needs a larger budget.");
    }
    return new Known(effects(search.space(), forest), count, forest.explained());
  }

  private static List<Effect> effects(List<Dimension> space, SubsampledForest forest) {
    List<Fanova> trees = forest.trees().stream().map(t -> new Fanova(t, space.size())).toList();
    List<Effect> effects = new ArrayList<>();
    for (int i = 0; i < space.size(); i++) {
      int first = i;
      String name = space.get(first).name();
      effects.add(effect(List.of(name), trees, tree -> tree.mainEffect(first)));
      for (int j = i + 1; j < space.size(); j++) {
        int second = j;
        List<String> pair = List.of(name, space.get(second).name());
        effects.add(effect(pair, trees, tree -> tree.interaction(first, second)));
      }
    }
    effects.sort(Comparator.comparingDouble(Effect::share).reversed());
    return effects;
  }

  private static Effect effect(
      List<String> parameters, List<Fanova> trees, ToDoubleFunction<Fanova> share) {
    SummaryStatistics shares = new SummaryStatistics();
    trees.forEach(tree -> shares.addValue(share.applyAsDouble(tree)));
    return new Effect(parameters, shares.getMean(), shares.getStandardDeviation());
  }
}
