package org.cnftune.ordering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;
import org.cnftune.ordering.choices.ClauseOrder;
import org.cnftune.ordering.choices.LiteralOrder;
import org.cnftune.ordering.choices.Polarity;
import org.cnftune.ordering.choices.VariableOrder;
import org.cnftune.ordering.paper.Weights;
import org.jspecify.annotations.Nullable;

/** A way to write any formula: a value for each {@link Parameter}. Immutable. */
public final class Ordering {
  /** Leaves a formula as it is. */
  public static final Ordering ORIGINAL = new Ordering(Map.of());

  /** The seed of a random order. It is a control for experiments, so no search sets it. */
  static final String SHUFFLE = "shuffle";

  private final Map<String, String> values;
  private final Weights weights;

  /** Worked out on first use. Threads that race get equal ones. */
  private @Nullable Ordering effective;

  private Ordering(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(values);
    weights = new Weights(values, CriterionLists.ALL);
  }

  /**
   * The ordering with these values, and defaults for the rest.
   *
   * @throws InputException for an unknown name or a bad value
   */
  public static Ordering of(Map<String, String> parameters) {
    requireKnown(parameters);
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter parameter : Parameter.all()) {
      String given = parameters.get(parameter.name());
      if (given != null) {
        String value =
            parameter.isWeight()
                ? checkedWeight(parameter, given)
                : checkedChoice(parameter, given);
        if (!value.equals(parameter.defaultValue())) {
          values.put(parameter.name(), value);
        }
      }
    }
    String seed = parameters.get(SHUFFLE);
    if (seed != null) {
      if (!seed.matches("-?\\d{1,18}") || !values.isEmpty()) {
        throw new InputException("shuffle takes a whole number, and no other parameter beside it");
      }
      values.put(SHUFFLE, seed);
    }
    return new Ordering(values);
  }

  /** A random order of clauses, literals and variables, which differs from formula to formula. */
  public static Ordering shuffled(long seed) {
    return new Ordering(Map.of(SHUFFLE, Long.toString(seed % 1_000_000_000_000_000_000L)));
  }

  /** The values that differ from the defaults. */
  public Map<String, String> parameters() {
    return values;
  }

  /** Orders a formula on one thread. */
  public Reordered apply(Formula formula) {
    return apply(formula, 1);
  }

  /** Orders a formula. The result does not depend on the number of threads. */
  public Reordered apply(Formula formula, int threads) {
    return apply(new Criteria(formula), threads);
  }

  /** Orders a formula, reusing what earlier orderings computed of it. */
  public Reordered apply(Criteria criteria, int threads) {
    String seed = values.get(SHUFFLE);
    return seed != null
        ? Shuffle.apply(criteria.formula(), Long.parseLong(seed))
        : new Arrangement(criteria, this, threads).result();
  }

  /** This ordering without the values that have no effect on any formula. */
  public Ordering effective() {
    Ordering known = effective;
    if (known == null) {
      known = Relevance.effective(this);
      effective = known;
    }
    return known;
  }

  /** What it does, such as "number variables by occurrence count, negate all". */
  public String describe() {
    return Description.of(effective());
  }

  /** Whether it runs a local search to choose which variables to negate. */
  public boolean usesLocalSearch() {
    return polarity().usesLocalSearch();
  }

  Weights weights() {
    return weights;
  }

  boolean weighsClauses() {
    return weights.anyOf(CriterionLists.OF_CLAUSES);
  }

  boolean weighsVariables() {
    return weights.anyOf(CriterionLists.OF_VARIABLES);
  }

  LiteralOrder literalOrder() {
    return chosen(Parameter.SORT_LITERALS, LiteralOrder.OFF);
  }

  ClauseOrder clauseOrder() {
    return chosen(Parameter.CLAUSE_ORDER, ClauseOrder.OWN);
  }

  VariableOrder variableOrder() {
    return chosen(Parameter.VARIABLE_ORDER, VariableOrder.KEEP);
  }

  Polarity polarity() {
    return chosen(Parameter.POLARITY, Polarity.KEEP);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ordering ordering && values.equals(ordering.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }

  private <E extends Enum<E>> E chosen(String name, E standard) {
    String value = values.get(name);
    return value == null
        ? standard
        : Enum.valueOf(standard.getDeclaringClass(), value.toUpperCase(Locale.ROOT));
  }

  private static void requireKnown(Map<String, String> parameters) {
    List<String> known = new ArrayList<>(List.of(SHUFFLE));
    for (Parameter parameter : Parameter.all()) {
      known.add(parameter.name());
    }
    for (String name : parameters.keySet()) {
      if (!known.contains(name)) {
        throw new InputException(
            "unknown parameter '" + name + "'" + Spelling.suggestion(name, known));
      }
    }
  }

  private static String checkedWeight(Parameter parameter, String given) {
    double weight;
    try {
      weight = new BigDecimal(given.strip()).doubleValue();
    } catch (NumberFormatException e) {
      weight = Double.NaN;
    }
    if (Double.isNaN(weight) || Math.abs(weight) > Parameter.WEIGHT_LIMIT) {
      String hint = given.contains(",") ? "; write a decimal point, not a comma" : "";
      throw new InputException(
          parameter.name() + " takes a number from -10 to 10, not '" + given + "'" + hint);
    }
    return BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString();
  }

  private static String checkedChoice(Parameter parameter, String given) {
    String value = given.strip().toLowerCase(Locale.ROOT);
    if (!parameter.choices().contains(value)) {
      throw new InputException(
          parameter.name()
              + " takes one of "
              + String.join(", ", parameter.choices())
              + ", not '"
              + given
              + "'"
              + Spelling.suggestion(given, parameter.choices()));
    }
    return value;
  }
}
