package org.cnftune.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.proof.RandomProofs.binary;
import static org.cnftune.proof.RandomProofs.check;
import static org.cnftune.proof.RandomProofs.formulaOf;
import static org.cnftune.proof.RandomProofs.satisfiable;
import static org.cnftune.proof.RandomProofs.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.testing.DratChecker;
import org.cnftune.testing.DratChecker.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the checker with brute force and a forward checker. {@code -Drounds=N} runs longer. */
final class ProofCheckFuzzTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 40);

  @Test
  void onlyUnsatisfiableFormulasAreRefutedAndTheTrimmedProofStandsAlone() {
    int verified = 0;
    int satisfiable = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      int variables = 4 + random.nextInt(8);
      List<List<Integer>> formula = RandomProofs.formula(random, variables);
      List<Step> proof = RandomProofs.proof(random, formula, variables);
      boolean hasModel = satisfiable(formula, variables);
      satisfiable += hasModel ? 1 : 0;
      for (int variant = 0; variant < 12; variant++) {
        List<Step> steps = variant == 0 ? proof : RandomProofs.damaged(random, proof, variables);
        ProofCheck check =
            check(formulaOf(formula), random.nextBoolean() ? text(steps) : binary(steps));
        String name = "seed " + seed + ", variant " + variant;
        assertThat(check.lemmas()).as(name).isEqualTo(lemmas(steps).size());
        if (check.verified()) {
          verified++;
          assertThat(hasModel).as(name).isFalse();
          assertTrimmedProofHolds(formula, lemmas(steps), check, name);
        } else if (DratChecker.refutes(formula, text(steps))) {
          // Only a RAT lemma can be harmed by a deletion that was ignored.
          assertThat(followsWithoutRat(formula, steps)).as(name).isFalse();
          assertThat(steps).as(name).anyMatch(Step::deletion);
        }
      }
    }
    assertThat(verified).isGreaterThan(2 * ROUNDS);
    assertThat(satisfiable).isGreaterThan(ROUNDS / 5);
  }

  @Test
  void aProofFailsOnceTheFormulaIsWeakenedUntilItHasAModel() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(~seed * 0x9e3779b97f4a7c15L);
      int variables = 4 + random.nextInt(8);
      List<List<Integer>> formula = RandomProofs.formula(random, variables);
      byte[] proof = text(RandomProofs.proof(random, formula, variables));
      for (int variant = 0; variant < 5; variant++) {
        List<List<Integer>> weaker = new ArrayList<>(formula);
        while (!satisfiable(weaker, variables)) {
          weaker.remove(random.nextInt(weaker.size()));
        }
        assertThat(check(formulaOf(weaker), proof).outcome())
            .as("seed " + seed)
            .isEqualTo(ProofCheck.Outcome.REJECTED);
      }
    }
  }

  @Test
  void theWrittenTrimmedProofPassesAForwardChecker(@TempDir Path folder) throws IOException {
    Path trimmed = folder.resolve("trimmed.drat");
    int written = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 0x6a09e667f3bcc909L);
      int variables = 4 + random.nextInt(8);
      List<List<Integer>> formula = RandomProofs.formula(random, variables);
      InputStream proof =
          new ByteArrayInputStream(text(RandomProofs.proof(random, formula, variables)));
      if (ProofCheck.of(
              formulaOf(formula), proof, "proof", ProofCheck.NO_LIMIT, Optional.of(trimmed))
          .verified()) {
        written++;
        assertThat(DratChecker.refutes(formula, Files.readAllBytes(trimmed)))
            .as("seed " + seed)
            .isTrue();
        assertThat(ProofCheck.of(formulaOf(formula), trimmed).verified())
            .as("seed " + seed)
            .isTrue();
      }
    }
    assertThat(written).isGreaterThan(ROUNDS / 5);
  }

  /** Each used lemma must follow from those whose first and last use enclose it. */
  private static void assertTrimmedProofHolds(
      List<List<Integer>> formula, List<List<Integer>> lemmas, ProofCheck check, String name) {
    List<List<Integer>> core = stillNeeded(formula, check, 0);
    for (int lemma = 0; lemma <= lemmas.size(); lemma++) {
      if (lemma < lemmas.size() && check.lastUse(lemma) < 0) {
        assertThat(check.uses(lemma)).isZero();
        continue;
      }
      DratChecker used = new DratChecker(core);
      DratChecker alive = new DratChecker(stillNeeded(formula, check, lemma));
      for (int earlier = 0; earlier < lemma; earlier++) {
        if (check.lastUse(earlier) >= lemma) {
          alive.add(lemmas.get(earlier));
          if (check.firstUse(earlier) <= lemma) {
            used.add(lemmas.get(earlier));
          }
        }
      }
      if (lemma == lemmas.size()) {
        assertThat(used.implied(List.of())).as(name).isTrue();
      } else {
        assertThat(check.firstUse(lemma)).as(name).isBetween(lemma + 1, check.lastUse(lemma));
        int last = check.lastUse(lemma);
        assertThat(last == lemmas.size() || check.lastUse(last) > last).as(name).isTrue();
        assertThat(used.implied(lemmas.get(lemma)) || hasRat(alive, lemmas.get(lemma)))
            .as(name)
            .isTrue();
      }
    }
  }

  private static List<List<Integer>> stillNeeded(
      List<List<Integer>> formula, ProofCheck check, int lemma) {
    return IntStream.range(0, formula.size())
        .filter(clause -> check.lastUseOfClause(clause) >= lemma)
        .mapToObj(formula::get)
        .toList();
  }

  private static boolean hasRat(DratChecker checker, List<Integer> lemma) {
    List<Integer> rotated = new ArrayList<>(lemma);
    for (int i = 0; i < lemma.size(); i++) {
      if (checker.accepts(rotated)) {
        return true;
      }
      Collections.rotate(rotated, 1);
    }
    return false;
  }

  private static boolean followsWithoutRat(List<List<Integer>> formula, List<Step> steps) {
    DratChecker checker = new DratChecker(formula);
    for (Step step : steps) {
      if (step.deletion()) {
        checker.delete(step.literals());
      } else if (checker.implied(step.literals())) {
        checker.add(step.literals());
      } else {
        return false;
      }
    }
    return true;
  }

  private static List<List<Integer>> lemmas(List<Step> steps) {
    return steps.stream().filter(step -> !step.deletion()).map(Step::literals).toList();
  }
}
