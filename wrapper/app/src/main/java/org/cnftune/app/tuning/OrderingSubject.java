package org.cnftune.app.tuning;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.evaluation.SolverTarget;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.smac.Pcs;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.ordering.Parameter;
import org.cnftune.solver.Solver;

/** An ordering, and options of its solver. An option at its default is not passed to the solver. */
record OrderingSubject(Plan plan, Pcs space) implements Subject {
  /** Tries every choice and both ends of every range, so that none fails during the search. */
  static void check(Object source, Pcs space, Solver solver) {
    for (Pcs.Range range : space.ranges()) {
      List<String> values =
          range.choices().isEmpty()
              ? List.of(number(range.low()), number(range.high()))
              : range.choices();
      for (String value : values) {
        try {
          solver.requireOptions(Configuration.of(Map.of(range.name(), value)).solverOptions());
        } catch (InputException e) {
          throw InputException.at(source, space.line(range.name()), String.valueOf(e.getMessage()));
        }
      }
    }
  }

  @Override
  public Target target() {
    return new SolverTarget();
  }

  @Override
  public Map<String, String> changes(Map<String, String> values) {
    Map<String, String> stated = new HashMap<>(values);
    for (Pcs.Range range : space.ranges()) {
      if (range.name().startsWith(Configuration.SOLVER_PREFIX)) {
        stated.remove(range.name(), range.standard());
      }
    }
    Configuration configuration = Configuration.of(stated);
    return new Configuration(configuration.ordering().effective(), configuration.solverOptions())
        .parameters();
  }

  /** A user's space may have other defaults than the original order. */
  @Override
  public Map<String, String> values(Map<String, String> changes) {
    Map<String, String> values = new HashMap<>(changes);
    for (Pcs.Range range : space.ranges()) {
      for (Parameter parameter : Parameter.all()) {
        if (parameter.name().equals(range.name())
            && !parameter.defaultValue().equals(range.standard())) {
          values.putIfAbsent(parameter.name(), parameter.defaultValue());
        }
      }
    }
    return values;
  }

  @Override
  public List<Map<String, String>> singleChanges(Map<String, String> changes) {
    return usable(Variations.singleChanges(changes, space), changes);
  }

  @Override
  public List<Map<String, String>> simplifications(Map<String, String> changes) {
    return usable(Variations.simplifications(changes), changes);
  }

  @Override
  public Optional<Map<String, String>> control() {
    return Optional.of(Ordering.shuffled(plan.seed()).parameters());
  }

  @Override
  public String describe(Map<String, String> changes) {
    return Configuration.of(changes).describe();
  }

  @Override
  public void write(Path file, Map<String, String> changes, Map<String, Object> provenance) {
    new OrderingFile(Configuration.of(changes), Optional.of(plan.solver())).write(file, provenance);
  }

  private List<Map<String, String>> usable(
      List<Map<String, String>> variants, Map<String, String> base) {
    return variants.stream()
        .map(this::changes)
        .filter(variant -> !variant.equals(base) && space.allows(values(variant)))
        .distinct()
        .toList();
  }

  private static String number(double value) {
    return new BigDecimal((float) value + "").stripTrailingZeros().toPlainString();
  }
}
