package org.cnftune.features;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cnftune.formula.Formula;

/** The features straight from their definitions, with every graph stored. */
final class NaiveFeatures {
  private static final class Graph {
    final Map<Integer, Map<Integer, Double>> edges = new HashMap<>();

    void arc(int from, int to, double weight) {
      edges.computeIfAbsent(from, unused -> new HashMap<>()).merge(to, weight, Double::sum);
    }

    void edge(int one, int other, double weight) {
      arc(one, other, weight);
      arc(other, one, weight);
    }

    Map<Integer, Double> at(int vertex) {
      return edges.getOrDefault(vertex, Map.of());
    }
  }

  private final Map<String, Double> values = new HashMap<>();
  private final List<Integer> variables;
  private final List<Integer> literals = new ArrayList<>();
  private List<Set<Integer>> clauses = new ArrayList<>();

  private NaiveFeatures(Formula formula) {
    variables = IntStream.rangeClosed(1, formula.variables()).boxed().toList();
    variables.forEach(variable -> literals.addAll(List.of(variable, -variable)));
    for (int i = 0; i < formula.clauses(); i++) {
      clauses.add(Arrays.stream(formula.clause(i)).boxed().collect(toCollection(HashSet::new)));
    }
    clauses.removeIf(clause -> clause.stream().anyMatch(literal -> clause.contains(-literal)));
  }

  static Map<String, Double> of(Formula formula) {
    NaiveFeatures naive = new NaiveFeatures(formula);
    naive.propagate();
    naive.put("variables", formula.variables());
    naive.put("input_clauses", formula.clauses());
    naive.put("clauses", naive.clauses.size());
    naive.put("literals", naive.clauses.stream().mapToInt(Set::size).sum());
    naive.put("clauses_per_variable", naive.clauses.size() / Math.max(1.0, formula.variables()));
    naive.degrees();
    naive.gates();
    naive.symmetry();
    naive.recursiveWeights();
    naive.clauseGraphs();
    return naive.values;
  }

  private void propagate() {
    List<Set<Integer>> rest = new ArrayList<>();
    clauses.forEach(clause -> rest.add(new HashSet<>(clause)));
    List<Set<Integer>> units = new ArrayList<>();
    while (rest.stream().anyMatch(clause -> clause.size() == 1)) {
      int unit = rest.stream().filter(c -> c.size() == 1).findFirst().get().iterator().next();
      units.add(Set.of(unit));
      rest.removeIf(clause -> clause.contains(unit));
      rest.forEach(clause -> clause.remove(-unit));
    }
    boolean refuted = rest.stream().anyMatch(Set::isEmpty);
    put("refuted", refuted ? 1 : 0);
    put("fixed_variables", refuted ? 0 : units.size());
    if (!refuted) {
      rest.addAll(units);
      clauses = rest;
    }
  }

  private double occurrences(int literal) {
    return (double) clauses.stream().filter(clause -> clause.contains(literal)).count();
  }

  private <T> void side(String name, List<T> all, ToDoubleFunction<T> p, ToDoubleFunction<T> n) {
    sequence(name + "_positive", all, p);
    sequence(name + "_negative", all, n);
    sequence(name + "_degree", all, x -> p.applyAsDouble(x) + n.applyAsDouble(x));
    sequence(name + "_polarity", all, x -> polarity(p.applyAsDouble(x), n.applyAsDouble(x)));
  }

  private static double polarity(double positive, double negative) {
    return positive + negative == 0 ? 0 : Math.max(positive, negative) / (positive + negative);
  }

  private void degrees() {
    side(
        "clause",
        clauses,
        clause -> (double) clause.stream().filter(literal -> literal > 0).count(),
        clause -> (double) clause.stream().filter(literal -> literal < 0).count());
    side("variable", variables, this::occurrences, variable -> occurrences(-variable));
    Graph graph = new Graph();
    for (Set<Integer> clause : clauses) {
      for (int one : clause) {
        others(clause, one)
            .forEach(x -> graph.arc(Math.abs(one), Math.abs(x), Math.pow(2, -clause.size())));
      }
    }
    weighted("variable_graph", variables, graph);
  }

  private static List<Integer> others(Set<Integer> clause, int literal) {
    return clause.stream().filter(other -> other != literal).toList();
  }

  private void gates() {
    Graph implied = new Graph();
    clauses.stream()
        .filter(clause -> clause.size() == 2)
        .forEach(clause -> clause.forEach(x -> implied.arc(-x, others(clause, x).get(0), 1)));
    sequence("implication_degree", literals, literal -> implied.at(literal).size());
    Map<String, Graph> graphs = Map.of("and", new Graph(), "blocked_and", new Graph());
    graphs.keySet().forEach(kind -> put(kind + "_gates", 0));
    put("exactly_one_constraints", 0);
    Graph exactlyOne = new Graph();
    for (Set<Integer> clause : clauses.stream().filter(c -> c.size() > 2).toList()) {
      boolean all = true;
      for (int output : clause) {
        List<Integer> rest = others(clause, output);
        boolean full = rest.stream().allMatch(x -> implied.at(output).containsKey(-x));
        all &= full;
        if (full || occurrences(output) == 1) {
          String kind = full ? "and" : "blocked_and";
          values.merge(kind + "_gates", 1.0, Double::sum);
          rest.forEach(x -> graphs.get(kind).edge(x, -output, Math.pow(2, -clause.size())));
        }
      }
      if (all) {
        values.merge("exactly_one_constraints", 1.0, Double::sum);
        clause.forEach(x -> others(clause, x).forEach(y -> exactlyOne.arc(x, y, 1)));
      }
    }
    graphs.forEach((kind, graph) -> weighted(kind, literals, graph));
    sequence("exactly_one_degree", literals, literal -> exactlyOne.at(literal).size());
  }

  private void symmetry() {
    Map<Integer, Long> colours = new HashMap<>();
    variables.forEach(variable -> colours.put(variable, 1L));
    for (int round = 1; round <= 3; round++) {
      Map<Integer, Long> old = new HashMap<>(colours);
      colours.replaceAll((variable, colour) -> 0L);
      for (Set<Integer> clause : clauses) {
        long sum = clause.stream().mapToLong(literal -> old.get(Math.abs(literal))).sum();
        clause.forEach(literal -> colours.merge(Math.abs(literal), sum, Long::sum));
      }
      Map<Long, Long> classes = colours.values().stream().collect(groupingBy(c -> c, counting()));
      sequence("symmetry_" + round, classes.values(), Long::doubleValue);
    }
  }

  private void recursiveWeights() {
    Map<Integer, Double> weights = new HashMap<>();
    literals.forEach(literal -> weights.put(literal, 1.0));
    for (int round = 1; round <= 3; round++) {
      Map<Integer, Double> old = new HashMap<>(weights);
      double mean = old.values().stream().mapToDouble(x -> x).average().orElse(0);
      weights.replaceAll((literal, weight) -> 0.0);
      for (Set<Integer> clause : clauses) {
        for (int literal : clause) {
          double term = Math.pow(5, 3 - clause.size());
          for (int other : others(clause, literal)) {
            term *= mean == 0 ? 0 : old.get(-other) / mean;
          }
          weights.merge(literal, term < 1e-100 ? 0 : Math.min(term, 1e30), Double::sum);
        }
      }
      sequence("rwh_" + round, literals, literal -> rounded(weights.get(literal)));
    }
  }

  private void clauseGraphs() {
    Graph sharing = new Graph();
    Graph resolution = new Graph();
    for (int i = 0; i < clauses.size(); i++) {
      for (int j = 0; j < i; j++) {
        Set<Integer> other = clauses.get(j);
        Set<Integer> union = new HashSet<>(clauses.get(i));
        union.addAll(other);
        if (!Collections.disjoint(clauses.get(i), other)) {
          sharing.edge(i, j, (double) clauses.get(i).stream().filter(other::contains).count());
        }
        if (clauses.get(i).stream().filter(literal -> other.contains(-literal)).count() == 1) {
          resolution.edge(i, j, Math.pow(2, 2 - union.size()));
        }
      }
    }
    List<Integer> vertices = IntStream.range(0, clauses.size()).boxed().toList();
    weighted("clause_graph", vertices, sharing);
    weighted("resolution", vertices, resolution);
  }

  private void weighted(String name, List<Integer> vertices, Graph graph) {
    sequence(name + "_degree", vertices, vertex -> graph.at(vertex).size());
    sequence(
        name + "_weight",
        vertices,
        vertex -> rounded(graph.at(vertex).values().stream().mapToDouble(x -> x).sum()));
  }

  private static double rounded(double sum) {
    int shift = 23 - Math.getExponent(sum);
    return Math.scalb(Math.floor(Math.scalb(sum, shift) + 0.5), -shift);
  }

  private <T> void sequence(String name, Collection<T> items, ToDoubleFunction<T> value) {
    double[] sorted = describe(name, items.stream().mapToDouble(value).toArray());
    describe(
        name + "_diff",
        IntStream.range(1, sorted.length).mapToDouble(i -> sorted[i] - sorted[i - 1]).toArray());
  }

  private double[] describe(String name, double[] all) {
    double[] sorted = Arrays.stream(all).filter(x -> x != 0).sorted().toArray();
    double[] s = sorted.length == 0 ? new double[1] : sorted;
    int n = s.length;
    Map<Double, Long> counts =
        Arrays.stream(s).boxed().collect(groupingBy(x -> x, TreeMap::new, counting()));
    long most = Collections.max(counts.values());
    double mean = Arrays.stream(s).sum() / n;
    put(name + "_zeros", all.length - sorted.length);
    put(name + "_mean", mean);
    put(name + "_deviation", Math.sqrt(Arrays.stream(s).map(x -> Math.pow(x - mean, 2)).sum() / n));
    put(name + "_min", s[0]);
    put(name + "_max", s[n - 1]);
    put(name + "_mode", Arrays.stream(s).filter(x -> counts.get(x) == most).min().orElseThrow());
    for (int percent : List.of(25, 50, 75)) {
      put(name + "_q" + percent, s[(int) Math.ceil(n * percent / 100.0) - 1]);
    }
    put(name + "_rate", sorted.length == 0 ? 0 : (double) counts.size() / n);
    put(
        name + "_entropy",
        counts.values().stream().mapToDouble(c -> -Math.log((double) c / n) * c / n).sum());
    return sorted;
  }

  private void put(String name, double value) {
    values.put(name, value);
  }
}
