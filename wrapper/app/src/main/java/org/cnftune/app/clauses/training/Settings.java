package org.cnftune.app.clauses.training;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.cnftune.forest.FlatForest;
import org.cnftune.input.InputException;
import org.cnftune.sat4j.features.ClauseFeatures;
import org.cnftune.sat4j.features.Feature;

/**
 * How to train.
 *
 * @param shortRecall the share of useful clauses that keep-short is to keep in the solver
 * @param longRecall the same for keep-long
 * @param features an expression that matches the names or groups of the features to learn from
 */
public record Settings(
    int trees,
    int depth,
    double shortRecall,
    double longRecall,
    String features,
    String groupBy,
    long seed,
    int jobs) {

  /** Refuses values that cannot be used, under the names of their flags. */
  public Settings {
    require(
        trees >= 1 && trees <= FlatForest.MOST_TREES,
        "--trees takes a number from 1 to " + FlatForest.MOST_TREES);
    require(
        depth >= 1 && depth <= FlatForest.DEEPEST,
        "--depth takes a number from 1 to " + FlatForest.DEEPEST);
    require(shortRecall > 0 && shortRecall <= 1, "--short-recall takes a share above 0, up to 1");
    require(longRecall > 0 && longRecall <= 1, "--long-recall takes a share above 0, up to 1");
    require(
        columns(features).length > 0, "--features '" + features + "' matches no feature or group");
  }

  double recall(PredictionTask question) {
    return question == PredictionTask.SHORT ? shortRecall : longRecall;
  }

  int[] columns() {
    return columns(features);
  }

  private static int[] columns(String regex) {
    try {
      var matches = Pattern.compile(regex).asMatchPredicate();
      List<Feature> all = ClauseFeatures.ALL;
      return IntStream.range(0, all.size())
          .filter(i -> matches.test(all.get(i).name()) || matches.test(all.get(i).group().label()))
          .toArray();
    } catch (PatternSyntaxException e) {
      throw new InputException("--features '" + regex + "' is no regular expression");
    }
  }

  private static void require(boolean sound, String refusal) {
    if (!sound) {
      throw new InputException(refusal);
    }
  }
}
