package org.cnftune.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.ordering.Configuration;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solution;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class FamilyTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Family.class)
  void formulasFollowFromTheSeedAndDifferFromOneAnother(Family family) throws IOException {
    List<String> first = written(new Batch(family, 12, 1, 8, false), "first");
    assertThat(first)
        .hasSize(8)
        .doesNotHaveDuplicates()
        .isEqualTo(written(new Batch(family, 12, 1, 8, false), "again"));
    assertThat(written(new Batch(family, 12, 2, 8, false), "other")).isNotEqualTo(first);
    assertThat(written(new Batch(family, 12, 1, 8, true), "shuffled"))
        .doesNotContainAnyElementsOf(first);
  }

  @Test
  void aSizeWithTooFewFormulasIsRefused() {
    assertThatThrownBy(() -> new Batch(Family.FACTORING, 4, 1, 10, false).write(folder, ".cnf"))
        .hasMessageContaining("only 3 different");
  }

  @Test
  void aModelOfAFactoringCircuitHoldsTwoPrimes() {
    for (int seed = 0; seed < 5; seed++) {
      Model model = solve(Family.FACTORING.generate(8, seed)).model().orElseThrow();
      for (int first : new int[] {1, 9}) {
        int factor =
            IntStream.range(0, 8).map(bit -> model.holds(first + bit) ? 1 << bit : 0).sum();
        assertThat(BigInteger.valueOf(factor).isProbablePrime(30)).isTrue();
      }
    }
  }

  @Test
  void aModelOfASequenceHasLowAutocorrelations() {
    Model model = solve(Family.LABS.generate(16, 1)).model().orElseThrow();
    for (int shift = 1; shift < 16; shift++) {
      int by = shift;
      assertThat(
              IntStream.rangeClosed(1, 16 - by)
                  .map(i -> model.holds(i) == model.holds(i + by) ? 1 : -1)
                  .sum())
          .isBetween(-3, 3);
    }
  }

  @Test
  void modelsPlaceOneQueenPerRowOneVertexPerStepAndOneColourPerVertex() {
    assertThat(trueVariables(Family.QUEENS.generate(12, 1))).isEqualTo(12);
    assertThat(trueVariables(Family.HAMILTONIAN.generate(9, 1))).isEqualTo(9);
    Formula colouring = Family.COLOURING.generate(20, 1);
    assertThat(Formulas.lists(colouring)).hasSize(20 * 7 + 86 * 4).doesNotHaveDuplicates();
  }

  @Test
  void theOrderingPrincipleIsUnsatisfiable() {
    assertThat(solve(Family.ORDERING.generate(7, 1)).result().status()).isEqualTo(RunStatus.UNSAT);
  }

  private static long trueVariables(Formula formula) {
    Model model = solve(formula).model().orElseThrow();
    return IntStream.rangeClosed(1, formula.variables()).filter(model::holds).count();
  }

  private static Solution solve(Formula formula) {
    return new Attempt(Solver.of("sat4j"), Configuration.ORIGINAL, -1, new Limits(20, 1000))
        .on(formula);
  }

  private List<String> written(Batch batch, String name) throws IOException {
    batch.write(folder.resolve(name), ".cnf");
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      for (Path file : files.sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }
}
