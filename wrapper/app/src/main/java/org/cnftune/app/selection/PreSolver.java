package org.cnftune.app.selection;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.input.InputException;

/**
 * A candidate that runs briefly before the features are computed, as in SATzilla (Xu, Hutter, Hoos
 * and Leyton-Brown, 2008). A formula that it solves pays for neither features nor a wrong pick.
 *
 * @param candidate its place among the selector's candidates, from 0
 * @param seconds its limit
 */
public record PreSolver(int candidate, double seconds) {
  /** The limits that are tried start at this share of the cutoff, and halve. */
  private static final double LONGEST_SHARE = 0.1;

  /** Below this, the start of a process decides a run. */
  private static final double SHORTEST = 0.1;

  /** A smaller gain in PAR10 is not worth a second solver's start. */
  private static final double LEAST_GAIN = 0.02;

  public PreSolver {
    if (!(seconds > 0)) {
      throw new InputException("the pre-solver's seconds must be positive, not " + seconds);
    }
  }

  /**
   * The one that lowers PAR10 most, if any does.
   *
   * @param picked for each instance, the PAR10 of a pick that was made without knowing its runs
   */
  static Optional<PreSolver> fit(Observations data, double[] picked) {
    Optional<PreSolver> best = Optional.empty();
    double least =
        (1 - LEAST_GAIN)
            * IntStream.range(0, picked.length).mapToDouble(i -> after(0, data, i, picked)).sum();
    for (double limit = LONGEST_SHARE * data.cutoff(); limit >= SHORTEST; limit /= 2) {
      for (int candidate = 0; candidate < data.candidates(); candidate++) {
        PreSolver tried = new PreSolver(candidate, Seconds.rounded(limit));
        double cost = tried.cost(data, picked);
        if (cost < least) {
          least = cost;
          best = Optional.of(tried);
        }
      }
    }
    return best;
  }

  private double cost(Observations data, double[] picked) {
    double sum = 0;
    for (int row = 0; row < picked.length; row++) {
      double own = data.rows().get(row).costs()[candidate];
      sum += own <= seconds ? own : after(seconds, data, row, picked);
    }
    return sum;
  }

  /** The PAR10 of the features and the pick, once some seconds are lost. */
  private static double after(double lost, Observations data, int row, double[] picked) {
    double total = lost + data.rows().get(row).featureSeconds() + picked[row];
    return total <= data.cutoff() ? total : 10 * data.cutoff();
  }
}
