package org.cnftune.families;

import java.util.List;
import org.cnftune.formula.Formula;

/** Builds a formula from constraints and gates, numbering variables as they are asked for. */
final class Encoding {
  private final Formula.Builder builder = new Formula.Builder();
  private int variables;

  int variable() {
    return ++variables;
  }

  int[] variables(int count) {
    int[] fresh = new int[count];
    for (int i = 0; i < count; i++) {
      fresh[i] = variable();
    }
    return fresh;
  }

  void clause(int... literals) {
    builder.clause(literals);
  }

  void atLeastOne(List<Integer> literals) {
    clause(literals.stream().mapToInt(Integer::intValue).toArray());
  }

  void atMostOne(List<Integer> literals) {
    for (int i = 0; i < literals.size(); i++) {
      for (int j = i + 1; j < literals.size(); j++) {
        clause(-literals.get(i), -literals.get(j));
      }
    }
  }

  void exactlyOne(List<Integer> literals) {
    atLeastOne(literals);
    atMostOne(literals);
  }

  /** Sinz's sequential counter, for a bound of at least 1. */
  void atMost(int bound, int[] literals) {
    if (bound >= literals.length) {
      return;
    }
    int[] before = new int[0];
    for (int literal : literals) {
      int[] now = variables(Math.min(bound, before.length + 1));
      clause(-literal, now[0]);
      for (int count = 0; count < before.length; count++) {
        clause(-before[count], now[count]);
        if (count + 1 < bound) {
          clause(-literal, -before[count], now[count + 1]);
        } else {
          clause(-literal, -before[count]);
        }
      }
      before = now;
    }
  }

  int and(int a, int b) {
    int out = variable();
    clause(-out, a);
    clause(-out, b);
    clause(out, -a, -b);
    return out;
  }

  int or(int a, int b) {
    int out = variable();
    clause(out, -a);
    clause(out, -b);
    clause(-out, a, b);
    return out;
  }

  int xor(int a, int b) {
    int out = variable();
    clause(-out, a, b);
    clause(-out, -a, -b);
    clause(out, -a, b);
    clause(out, a, -b);
    return out;
  }

  Formula build() {
    return builder.variables(variables).build();
  }
}
