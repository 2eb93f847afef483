package org.cnftune.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.testing.Formulas.lists;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Configuration;
import org.cnftune.runs.RunStatus;
import org.cnftune.testing.DratChecker;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Debian has no package of these solvers, so even CI skips them unless they are on the PATH. */
final class UnpackagedSolversTest {
  private static final Configuration RENAMING =
      Configuration.of(Map.of("variable_order", "reverse", "polarity", "flip"));
  private static final Limits AMPLE = new Limits(20, 2000);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"kissat", "glucose", "lingeling"})
  void eachAnswersWithAnySeed(String name) {
    for (long seed : new long[] {-1, 0, Integer.MAX_VALUE}) {
      Attempt attempt = new Attempt(installed(name), RENAMING, seed, AMPLE);
      assertThat(attempt.on(Family.HAMILTONIAN.generate(8, 1)).result().checked()).isTrue();
      assertThat(attempt.on(Family.ORDERING.generate(6, 1)).result().status())
          .isEqualTo(RunStatus.UNSAT);
    }
    Attempt attempt = new Attempt(installed(name), RENAMING, 1, AMPLE);
    assertThat(attempt.on(Formulas.parse("p cnf 0 0")).result().status()).isEqualTo(RunStatus.SAT);
    assertThat(attempt.on(Formulas.parse("p cnf 9 1\n9 0")).result().checked()).isTrue();
    assertThat(attempt.on(Formulas.parse("p cnf 1 2\n1 0\n0")).result().status())
        .isEqualTo(RunStatus.UNSAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kissat", "glucose"})
  void aProofRefutesTheOriginalFormula(String name) throws IOException {
    Formula formula = Family.ORDERING.generate(9, 1);
    Path proof = folder.resolve("proof.drat");
    new Attempt(installed(name), RENAMING, 1, AMPLE).on(formula, 1, Optional.of(proof));
    // Glucose deletes clauses that it still relies on, which only drat-trim's leniency allows.
    String steps = Files.readString(proof, ISO_8859_1);
    String kept = name.equals("glucose") ? steps.replaceAll("(?m)^d .*\\n", "") : steps;
    assertThat(DratChecker.refutes(lists(formula), kept.getBytes(ISO_8859_1))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "kissat, phase, false",
    "glucose, luby, on",
    "glucose, K, 0.7",
    "lingeling, phase, -1"
  })
  void optionsReachTheSolverWhichRefusesUnknownOnes(String name, String option, String value) {
    Solver solver = installed(name);
    solver.requireOptions(Map.of(option, value));
    assertThatThrownBy(() -> solver.requireOptions(Map.of("x" + option, value)))
        .hasMessageContaining("refuses");
  }

  private static Solver installed(String name) {
    try {
      return Solver.of(name);
    } catch (InputException e) {
      return abort(name + " is not installed");
    }
  }
}
