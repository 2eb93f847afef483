package org.cnftune.ordering;

import java.util.Arrays;
import org.cnftune.formula.Formula;

/**
 * Estimates which value each variable takes in a model, by a fixed number of rounds of belief
 * propagation. It uses only arithmetic that Java defines exactly, so every machine agrees.
 */
final class Beliefs {
  private static final int ROUNDS = Integer.getInteger("rounds", 20);
  private static final double DAMPING = Double.parseDouble(System.getProperty("damp", "0.5"));
  private static final double REINFORCE = Double.parseDouble(System.getProperty("reinf", "0"));

  /** No clause rules a value out entirely, so that contradictory clauses leave numbers finite. */
  private static final double DOUBT = 1e-3;

  private static final double EXTREME = 1e100;

  private final Formula formula;

  /** By variable: how much likelier true is than false. */
  private final double[] odds;

  /** By occurrence: the chance that its clause is satisfied without it. */
  private final float[] spared;

  private double[] falsity = new double[16];

  private Beliefs(Formula formula) {
    this.formula = formula;
    odds = new double[formula.variables() + 1];
    spared = new float[formula.literals()];
    Arrays.fill(odds, 1);
    Arrays.fill(spared, 1);
  }

  /** By variable, from -1 (false in all models) to 1 (true in all). */
  static double[] bias(Formula formula) {
    Beliefs beliefs = new Beliefs(formula);
    double[] field = new double[beliefs.odds.length];
    Arrays.fill(field, 1);
    for (int round = 0; round < ROUNDS; round++) {
      for (int clause = 0; clause < formula.clauses(); clause++) {
        beliefs.update(formula.start(clause), formula.size(clause));
      }
      if (REINFORCE > 0) {
        for (int v = 1; v < field.length; v++) {
          double f = Math.pow(beliefs.odds[v], REINFORCE * round / ROUNDS);
          beliefs.odds[v] *= f / field[v];
          field[v] = f;
        }
      }
    }
    double[] bias = beliefs.odds;
    for (int variable = 1; variable < bias.length; variable++) {
      bias[variable] = (bias[variable] - 1) / (bias[variable] + 1);
    }
    return bias;
  }

  private void update(int start, int size) {
    if (falsity.length < size) {
      falsity = new double[size];
    }
    double allFalse = 1;
    for (int i = 0; i < size; i++) {
      int literal = formula.literal(start + i);
      double forLiteral = odds[Math.abs(literal)];
      double without = spared[start + i];
      falsity[i] =
          literal > 0 ? 1 / (1 + forLiteral * without) : forLiteral / (forLiteral + without);
      allFalse *= falsity[i];
    }
    for (int i = 0; i < size; i++) {
      int literal = formula.literal(start + i);
      double before = spared[start + i];
      double wanted = Math.max(DOUBT, 1 - allFalse / falsity[i]);
      float now = (float) (DAMPING * before + (1 - DAMPING) * wanted);
      spared[start + i] = now;
      double changed = odds[Math.abs(literal)] * (literal > 0 ? before / now : now / before);
      odds[Math.abs(literal)] = Math.max(1 / EXTREME, Math.min(EXTREME, changed));
    }
  }
}
