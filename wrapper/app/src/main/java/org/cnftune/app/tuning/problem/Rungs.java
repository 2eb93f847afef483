package org.cnftune.app.tuning.problem;

import com.google.common.primitives.Doubles;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Sorts formulas by hardness. Rung 0 holds the easy ones, and each further rung takes about four
 * times as long.
 *
 * @param hardness the original's seconds on each formula
 * @param base the seconds in the middle of rung 0
 */
public record Rungs(Map<String, Double> hardness, double base) {
  /** The formulas from this rung on are the hard ones. */
  public static final int HARD = 2;

  private static final double STEP = 4;

  /** Rung 0 lies around the lower quartile. */
  public static Rungs of(Map<String, Double> hardness) {
    return new Rungs(
        hardness,
        hardness.isEmpty() ? 1 : StatUtils.percentile(Doubles.toArray(hardness.values()), 25));
  }

  public int of(String instance) {
    return (int)
        Math.max(
            0, Math.round(Math.log(hardness.getOrDefault(instance, base) / base) / Math.log(STEP)));
  }

  /** The seconds in the middle of a rung. */
  public double seconds(int rung) {
    return base * Math.pow(STEP, rung);
  }

  public boolean hasHardFormulas() {
    return top() >= HARD;
  }

  /** The median seconds of the hard formulas; not a number if there are none. */
  public double medianOfHard() {
    return StatUtils.percentile(
        hardness.entrySet().stream()
            .filter(each -> of(each.getKey()) >= HARD)
            .mapToDouble(Map.Entry::getValue)
            .toArray(),
        50);
  }

  /** The highest rung that holds a formula. */
  public int top() {
    return hardness.keySet().stream().mapToInt(this::of).max().orElse(0);
  }
}
