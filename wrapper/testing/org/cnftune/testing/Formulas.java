package org.cnftune.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Parameter;
import org.cnftune.ordering.Space;

/** Formulas and orderings for tests. */
public final class Formulas {
  /** The formula of the paper's Figure 2. */
  public static final String FIGURE_2 = "p cnf 5 3\n1 -3 0\n2 3 -1 -4 0\n-5 -4 0\n";

  private Formulas() {}

  /** A formula with empty, long, repeated and tautological clauses, and unused variables. */
  public static Formula awkward(Random random, int variables, int clauses) {
    Formula.Builder formula = new Formula.Builder().variables(variables + random.nextInt(3));
    for (int clause = 0; clause < clauses; clause++) {
      int size = random.nextInt(30) == 0 ? random.nextInt(90) : random.nextInt(5);
      formula.clause(
          random.ints(size, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return formula.build();
  }

  /** Any point of a space; half of the weights are zero, and whole numbers make ties common. */
  public static Map<String, String> parameters(Random random, Space space) {
    Map<String, String> values = new LinkedHashMap<>();
    boolean whole = random.nextBoolean();
    for (Parameter parameter : space.parameters(FormulaKind.CNF)) {
      if (!parameter.isWeight()) {
        values.put(
            parameter.name(), parameter.choices().get(random.nextInt(parameter.choices().size())));
      } else if (random.nextBoolean()) {
        values.put(
            parameter.name(),
            whole ? "" + (random.nextInt(5) - 2) : "" + (20 * random.nextDouble() - 10));
      }
    }
    return values;
  }

  /** Random 3-SAT formulas so far beyond the threshold that they have no model. */
  public static List<Formula> unsatisfiable(int variables, int count) {
    Random random = new Random(variables);
    return IntStream.range(0, count)
        .mapToObj(
            unused -> {
              Formula.Builder formula = new Formula.Builder();
              for (int clause = 0; clause < 5 * variables; clause++) {
                IntStream three = random.ints(1, variables + 1).distinct().limit(3);
                formula.clause(three.map(v -> random.nextBoolean() ? v : -v).toArray());
              }
              return formula.build();
            })
        .toList();
  }

  /** The clauses as lists. */
  public static List<List<Integer>> lists(Clauses formula) {
    return IntStream.range(0, formula.clauses())
        .mapToObj(clause -> Arrays.stream(formula.clause(clause)).boxed().toList())
        .toList();
  }

  /** Reads DIMACS text. */
  public static Formula parse(String text) {
    return Dimacs.read(
        new ByteArrayInputStream(text.getBytes(ISO_8859_1)), "text", 1, warning -> {});
  }

  /** Writes DIMACS text. */
  public static String text(Clauses formula, int threads) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Dimacs.write(formula, out, threads);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(ISO_8859_1);
  }
}
