package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.choices.ClauseOrder;
import org.cnftune.ordering.choices.LiteralOrder;
import org.cnftune.ordering.choices.Polarity;
import org.cnftune.ordering.maxsat.MaxSatCriterion;
import org.cnftune.ordering.paper.Criterion;

/** The spaces that cnftune searches. The files in {@code pcs/} hold what {@link #pcs} returns. */
public enum Space {
  /** The paper's 15 weights and 2 choices. */
  PAPER,
  /** The full space without the polarities that come from a local search. */
  STRUCTURAL,
  /** The paper's, plus renumbering, polarity and orders that follow the numbering. */
  FULL;

  /** Its parameters for a kind of formula. The paper's space is the same for both. */
  public List<Parameter> parameters(FormulaKind kind) {
    List<String> forMaxSat = Stream.of(MaxSatCriterion.values()).map(Criterion::parameter).toList();
    return forAnyKind().stream()
        .filter(parameter -> hasMaxSatCriteria(kind) || !forMaxSat.contains(parameter.name()))
        .toList();
  }

  private boolean hasMaxSatCriteria(FormulaKind kind) {
    return kind == FormulaKind.WCNF && this != PAPER;
  }

  private List<Parameter> forAnyKind() {
    return switch (this) {
      case PAPER ->
          Parameter.all().stream()
              .filter(
                  p -> !List.of(Parameter.VARIABLE_ORDER, Parameter.POLARITY).contains(p.name()))
              .map(p -> without(p, followingTheNumbering()))
              .toList();
      case STRUCTURAL -> Parameter.all().stream().map(p -> without(p, usingLocalSearch())).toList();
      case FULL -> Parameter.all();
    };
  }

  /** The space for a kind of formula in SMAC's parameter format. */
  public String pcs(FormulaKind kind) {
    StringBuilder text = new StringBuilder();
    text.append("# The " + name().toLowerCase(Locale.ROOT) + " space");
    text.append(hasMaxSatCriteria(kind) ? " for MaxSAT" : "");
    text.append("; docs/orderings.md defines each parameter.\n");
    for (Parameter parameter : parameters(kind)) {
      String domain =
          parameter.isWeight()
              ? "[-" + Parameter.WEIGHT_LIMIT + ", " + Parameter.WEIGHT_LIMIT + "]"
              : "{" + String.join(", ", parameter.choices()) + "}";
      text.append(parameter.name() + " " + domain + " [" + parameter.defaultValue() + "]");
      text.append("  # ").append(parameter.meaning()).append('\n');
    }
    if (this != PAPER) {
      text.append("\n# Weights are searched only where they have an effect.\n");
      condition(text, kind, CriterionLists.OF_CLAUSES, List.of(Relevance.CLAUSE_WEIGHTS));
      condition(text, kind, CriterionLists.OF_VARIABLES, Relevance.LITERAL_WEIGHTS);
    }
    return text.toString();
  }

  private static Stream<Enum<?>> followingTheNumbering() {
    return Stream.concat(
        Stream.of(LiteralOrder.NUMBERING),
        Stream.of(ClauseOrder.values()).filter(ClauseOrder::followsNumbering));
  }

  private static Stream<Polarity> usingLocalSearch() {
    return Stream.of(Polarity.values()).filter(Polarity::usesLocalSearch);
  }

  private static Parameter without(Parameter parameter, Stream<? extends Enum<?>> options) {
    List<String> choices = new ArrayList<>(parameter.choices());
    choices.removeAll(options.map(Parameter::spelling).toList());
    return new Parameter(parameter.name(), parameter.meaning(), choices);
  }

  private void condition(
      StringBuilder text,
      FormulaKind kind,
      List<Criterion> criteria,
      List<Relevance.Condition> anyOf) {
    String condition =
        anyOf.stream()
            .map(one -> one.choice() + " in {" + String.join(", ", one.values()) + "}")
            .collect(Collectors.joining(" || "));
    for (Criterion criterion : criteria) {
      if (hasMaxSatCriteria(kind) || !(criterion instanceof MaxSatCriterion)) {
        text.append(criterion.parameter()).append(" | ").append(condition).append('\n');
      }
    }
  }
}
