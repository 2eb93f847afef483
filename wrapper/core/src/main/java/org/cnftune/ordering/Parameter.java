package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.ordering.choices.ClauseOrder;
import org.cnftune.ordering.choices.LiteralOrder;
import org.cnftune.ordering.choices.Polarity;
import org.cnftune.ordering.choices.VariableOrder;
import org.cnftune.ordering.paper.ClauseCriterion;
import org.cnftune.ordering.paper.Criterion;
import org.cnftune.ordering.paper.VariableCriterion;

/**
 * A parameter of orderings: a weight or a choice.
 *
 * @param name its name in files and on the command line
 * @param meaning what it weighs or chooses
 * @param choices its values, the default first; none for a weight
 */
public record Parameter(String name, String meaning, List<String> choices) {
  /** Weights lie between this and its negation. */
  public static final int WEIGHT_LIMIT = 10;

  static final String SORT_LITERALS = "sort_literals";
  static final String CLAUSE_ORDER = "clause_order";
  static final String VARIABLE_ORDER = "variable_order";
  static final String POLARITY = "polarity";

  private static final List<Parameter> ALL = declare();

  /** Keeps its own copy of the choices. */
  public Parameter {
    choices = List.copyOf(choices);
  }

  /** Every parameter that a search may set, those for MaxSAT among them. */
  public static List<Parameter> all() {
    return ALL;
  }

  /**
   * The parameter of this name in words, with the paper's number if it weighs one of the paper's
   * criteria.
   */
  public static Optional<String> inWords(String name) {
    String number =
        Stream.concat(
                Stream.of(ClauseCriterion.values())
                    .filter(each -> each.parameter().equals(name))
                    .map(ClauseCriterion::number),
                Stream.of(VariableCriterion.values())
                    .filter(each -> each.parameter().equals(name))
                    .map(VariableCriterion::number))
            .map(own -> "criterion " + own + ", ")
            .findAny()
            .orElse("");
    return ALL.stream()
        .filter(each -> each.name.equals(name))
        .findAny()
        .map(each -> number + each.meaning);
  }

  /** Whether it takes a number. */
  public boolean isWeight() {
    return choices.isEmpty();
  }

  /** The value that leaves a formula as it is. */
  public String defaultValue() {
    return isWeight() ? "0" : choices.get(0);
  }

  static String spelling(Enum<?> option) {
    return option.name().toLowerCase(Locale.ROOT);
  }

  private static List<Parameter> declare() {
    List<Parameter> all = new ArrayList<>();
    for (Criterion criterion : CriterionLists.ALL) {
      all.add(new Parameter(criterion.parameter(), criterion.meaning(), List.of()));
    }
    all.add(choice(SORT_LITERALS, "the order of literals in a clause", LiteralOrder.values()));
    all.add(choice(CLAUSE_ORDER, "the order of clauses", ClauseOrder.values()));
    all.add(choice(VARIABLE_ORDER, "the numbering of variables", VariableOrder.values()));
    all.add(choice(POLARITY, "which variables are negated", Polarity.values()));
    return List.copyOf(all);
  }

  private static Parameter choice(String name, String meaning, Enum<?>[] options) {
    List<String> choices = new ArrayList<>();
    for (Enum<?> option : options) {
      choices.add(spelling(option));
    }
    return new Parameter(name, meaning, choices);
  }
}
