package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The paper's ordering, written as plainly as its definition. */
record NaiveOrdering(Map<String, String> parameters) {
  List<List<Integer>> apply(List<List<Integer>> formula) {
    Map<Integer, List<Occurrence>> occurrences = new HashMap<>();
    formula.forEach(
        clause ->
            clause.forEach(
                literal ->
                    occurrences
                        .computeIfAbsent(Math.abs(literal), v -> new ArrayList<>())
                        .add(new Occurrence(literal, clause))));
    Map<Integer, Double> scores = new HashMap<>();
    occurrences.forEach((variable, own) -> scores.put(variable, variableScore(own)));
    List<List<Integer>> clauses = new ArrayList<>(formula);
    clauses.sort(Comparator.comparingDouble(clause -> 0.0 - clauseScore(clause, scores)));
    if (parameters.getOrDefault("sort_literals", "off").equals("on")) {
      clauses.replaceAll(
          clause ->
              clause.stream()
                  .sorted(
                      Comparator.comparingDouble(literal -> 0.0 - scores.get(Math.abs(literal))))
                  .toList());
    }
    return clauses;
  }

  private record Occurrence(int literal, List<Integer> clause) {}

  private double variableScore(List<Occurrence> own) {
    return weight("literal_occurrences") * own.size()
        + weight("literal_mean_size")
            * ((double) own.stream().mapToLong(o -> o.clause.size()).sum() / own.size())
        + weight("literal_binary") * (double) own.stream().filter(o -> o.clause.size() == 2).count()
        + weight("literal_ternary")
            * (double) own.stream().filter(o -> o.clause.size() == 3).count()
        + weight("literal_positive") * (double) own.stream().filter(o -> o.literal > 0).count()
        + weight("literal_negative") * (double) own.stream().filter(o -> o.literal < 0).count()
        + weight("literal_all_positive")
            * (double) own.stream().filter(o -> negatives(o.clause) == 0).count()
        + weight("literal_all_negative")
            * (double) own.stream().filter(o -> negatives(o.clause) == o.clause.size()).count();
  }

  private double clauseScore(List<Integer> clause, Map<Integer, Double> scores) {
    double sum = 0;
    for (int literal : clause) {
      sum += scores.get(Math.abs(literal));
    }
    int size = clause.size();
    int negatives = negatives(clause);
    return switch (parameters.getOrDefault("clause_order", "own")) {
      case "direct" -> sum;
      case "inverse" -> -sum;
      default ->
          weight("clause_size") * size
              + weight("clause_binary") * (size == 2 ? 1 : 0)
              + weight("clause_ternary") * (size == 3 ? 1 : 0)
              + weight("clause_positive") * (size - negatives)
              + weight("clause_negative") * negatives
              + weight("clause_binary_negative") * (size == 2 && negatives == 2 ? 1 : 0)
              + weight("clause_one_negative") * (negatives == 1 ? 1 : 0);
    };
  }

  private static int negatives(List<Integer> clause) {
    return (int) clause.stream().filter(literal -> literal < 0).count();
  }

  private double weight(String name) {
    return Double.parseDouble(parameters.getOrDefault(name, "0"));
  }
}
