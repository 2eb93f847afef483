package org.cnftune.lab.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Parameter;
import org.cnftune.ordering.Space;

/** The paper's 15 weights as settings, unround and of both signs. */
final class Weights {
  private Weights() {}

  static List<String> settings() {
    List<String> weights = new ArrayList<>();
    for (Parameter parameter : Space.PAPER.parameters(FormulaKind.CNF)) {
      if (parameter.isWeight()) {
        weights.add(
            String.format(
                Locale.ROOT, "%s=%.4f", parameter.name(), 9 * Math.sin(weights.size() + 1)));
      }
    }
    return weights;
  }
}
