package org.cnftune.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cnftune.formula.Formula;
import org.cnftune.testing.DratChecker;
import org.cnftune.testing.DratChecker.Step;

/** Small formulas with proofs, right and wrong, and brute force to judge them. */
final class RandomProofs {

  private RandomProofs() {}

  static List<List<Integer>> formula(Random random, int variables) {
    List<List<Integer>> clauses = new ArrayList<>();
    for (int i = variables * (3 + random.nextInt(4)); i > 0; i--) {
      int size = random.nextInt(40) == 0 ? 1 : random.nextInt(6) == 0 ? 2 : 3;
      clauses.add(clause(random, variables, size + random.nextInt(8) / 7));
    }
    return clauses;
  }

  /** Literals may repeat or clash. */
  static List<Integer> clause(Random random, int variables, int size) {
    return random
        .ints(size, 1, variables + 1)
        .mapToObj(variable -> random.nextBoolean() ? variable : -variable)
        .toList();
  }

  /**
   * Random deletions, and random lemmas over two more variables that pass the forward checker. It
   * ends with the empty clause, whether that follows or not.
   */
  static List<Step> proof(Random random, List<List<Integer>> formula, int variables) {
    DratChecker checker = new DratChecker(formula);
    List<List<Integer>> present = new ArrayList<>(formula);
    List<Step> steps = new ArrayList<>();
    for (int tries = 0; tries < 150 && !checker.accepts(List.of()); tries++) {
      if (random.nextInt(12) == 0 && !present.isEmpty()) {
        List<Integer> deleted = new ArrayList<>(present.remove(random.nextInt(present.size())));
        Collections.shuffle(deleted, random);
        checker.delete(deleted);
        steps.add(new Step(true, deleted));
        continue;
      }
      List<Integer> lemma = clause(random, variables + 2, 1 + random.nextInt(tries < 40 ? 4 : 2));
      if (checker.accepts(lemma)) {
        checker.add(lemma);
        present.add(lemma);
        steps.add(new Step(false, lemma));
      }
    }
    steps.add(new Step(false, List.of()));
    return steps;
  }

  /** Drops, moves, changes or invents a few steps. */
  static List<Step> damaged(Random random, List<Step> proof, int variables) {
    List<Step> steps = new ArrayList<>(proof);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(steps.size());
      List<Integer> literals = new ArrayList<>(steps.get(at).literals());
      int kind = literals.isEmpty() ? 0 : random.nextInt(6);
      switch (kind) {
        case 0, 1 -> steps.add(at, new Step(false, clause(random, variables + 2, 1 + kind)));
        case 2 -> steps.remove(at);
        case 3 -> steps.add(random.nextInt(at + 1), steps.remove(at));
        case 4 -> steps.add(at + 1, new Step(true, literals));
        default -> {
          literals.set(0, -literals.get(0));
          steps.set(at, new Step(steps.get(at).deletion(), literals));
        }
      }
    }
    return steps;
  }

  static boolean satisfiable(List<List<Integer>> clauses, int variables) {
    int[] positive = new int[clauses.size()];
    int[] negative = new int[clauses.size()];
    for (int i = 0; i < clauses.size(); i++) {
      for (int literal : clauses.get(i)) {
        (literal > 0 ? positive : negative)[i] |= 1 << (Math.abs(literal) - 1);
      }
    }
    for (int model = 0; model < 1 << variables; model++) {
      int i = 0;
      while (i < positive.length && ((model & positive[i]) | (~model & negative[i])) != 0) {
        i++;
      }
      if (i == positive.length) {
        return true;
      }
    }
    return false;
  }

  static byte[] text(List<Step> steps) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append(step.deletion() ? "d " : "");
      step.literals().forEach(literal -> text.append(literal).append(' '));
      text.append("0\n");
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  static byte[] binary(List<Step> steps) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Step step : steps) {
      out.write(step.deletion() ? 'd' : 'a');
      for (long literal : step.literals()) {
        for (long code = literal > 0 ? 2 * literal : 1 - 2 * literal; code > 0; code /= 128) {
          out.write((int) (code % 128 + (code > 127 ? 128 : 0)));
        }
      }
      out.write(0);
    }
    return out.toByteArray();
  }

  static Formula formulaOf(List<List<Integer>> clauses) {
    return Formula.of(
        clauses.stream()
            .map(clause -> clause.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new));
  }

  static ProofCheck check(Formula formula, byte[] proof) {
    return ProofCheck.of(
        formula, new ByteArrayInputStream(proof), "proof", ProofCheck.NO_LIMIT, Optional.empty());
  }
}
