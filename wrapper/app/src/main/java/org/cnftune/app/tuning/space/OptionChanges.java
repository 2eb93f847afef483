package org.cnftune.app.tuning.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.smac.Pcs;
import org.cnftune.solver.options.HugePages;

/** The single changes that are worth trying in a solver's options, and which of them are big. */
final class OptionChanges {
  /** In a space of at most this many options, every one is a big switch. */
  private static final int FEW = 25;

  /** Solvers' names for the search mode, and for how often they restart, reduce and simplify. */
  private static final Pattern CENTRAL =
      Pattern.compile(
          "stabilizeonly|bumpreasons?|phasesaving|scorefactor|(var-)?decay|r(st)?first|K"
              + "|(restart|reduce|elim|eliminate|probe)int|reducetarget|modeinit|firstReduceDB");

  /** Screening each value of a choice with more than this many would take the whole race. */
  private static final int MANY_VALUES = 12;

  private static final double STEP = 8;

  private OptionChanges() {}

  /**
   * A change for each other value of a choice, and for steps up and down from a number's default.
   *
   * @param options the solver's options by their own names
   * @param setting makes the values that set an option
   */
  static List<Change> of(
      Map<String, Pcs.Range> options, BiFunction<String, String, SolverConfiguration> setting) {
    List<Change> changes = new ArrayList<>();
    options.forEach(
        (name, range) -> {
          boolean central = CENTRAL.matcher(name).matches();
          boolean major =
              range.choices().size() <= MANY_VALUES
                  && (central
                      || options.size() <= FEW
                      || (!range.choices().isEmpty() && isTechnique(name, options.keySet())));
          for (String value : range.choices().isEmpty() ? steps(range, central) : range.choices()) {
            if (!value.equals(range.standard())) {
              SolverConfiguration values = setting.apply(name, value);
              changes.add(new Change(values, major && !name.equals(HugePages.NAME), false));
            }
          }
        });
    return changes;
  }

  /** Solvers name a technique's details after it: {@code elim} is one, {@code elimands} is not. */
  private static boolean isTechnique(String name, Set<String> names) {
    return names.stream().noneMatch(other -> !other.equals(name) && name.startsWith(other));
  }

  /** A default close to the top, such as a decay of 0.95, moves by its distance from the top. */
  private static List<String> steps(Pcs.Range range, boolean central) {
    double standard = Double.parseDouble(range.standard());
    double room = range.high() - standard;
    DoubleStream values;
    if (standard <= 0) {
      values = DoubleStream.of(standard + room / (range.whole() ? 10 : 50));
    } else if (room < standard) {
      values = DoubleStream.of(standard + 0.8 * room, Math.max(standard - 3 * room, standard / 2));
    } else {
      values =
          DoubleStream.of(standard / STEP, standard * STEP, standard * STEP * STEP)
              .limit(central ? 3 : 2);
    }
    return values
        .map(value -> Math.max(range.low(), Math.min(range.high(), value)))
        .mapToObj(value -> OptionSpace.number(value, range.whole()))
        .distinct()
        .toList();
  }
}
