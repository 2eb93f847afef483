package org.cnftune.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.testing.Formulas.lists;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.ordering.Configuration;
import org.cnftune.proof.Drat;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.external.CommandTemplate;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.testing.DratChecker;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Fuzz;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class RealSolversTest {
  private static final Configuration RENAMING =
      Configuration.of(
          Map.of(
              "variable_order",
              "locality_reverse",
              "polarity",
              "majority_positive",
              "clause_order",
              "numbering"));
  private static final Limits AMPLE = new Limits(20, 2000);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "cadical", "minisat", "picosat", "cryptominisat"})
  void eachSolverAnswersInTheOriginalVariablesWithAnySeed(String name) {
    Formula satisfiable = Family.HAMILTONIAN.generate(8, 1);
    for (long seed : new long[] {-1, 0, Integer.MAX_VALUE}) {
      Attempt attempt = new Attempt(installed(name), RENAMING, seed, AMPLE);
      Solution solution = attempt.on(satisfiable);
      assertThat(solution.result().checked()).as("%s", solution.result()).isTrue();
      Model model = solution.model().orElseThrow();
      assertThat(lists(satisfiable)).allMatch(clause -> clause.stream().anyMatch(model::holds));
      assertThat(attempt.on(Family.ORDERING.generate(6, 1)).result().status())
          .isEqualTo(RunStatus.UNSAT);
    }
    Attempt attempt = new Attempt(installed(name), RENAMING, 1, AMPLE);
    assertThat(attempt.on(Formulas.parse("p cnf 0 0")).result().status()).isEqualTo(RunStatus.SAT);
    assertThat(attempt.on(Formulas.parse("p cnf 1 2\n1 0\n0")).result().status())
        .isEqualTo(RunStatus.UNSAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "cadical"})
  void aHardFormulaIsStoppedAtAFractionalCutoff(String name) {
    RunResult result =
        new Attempt(installed(name), RENAMING, 1, new Limits(0.25, 2000))
            .on(Family.RANDOM.generate(700, 1))
            .result();
    assertThat(result.status()).isEqualTo(RunStatus.TIMEOUT);
    assertThat(result.solverSeconds()).isBetween(0.25, 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "cadical", "cadical -q --no-binary {cnf} {proof}"})
  void aProofRefutesTheOriginalFormula(String name) throws IOException {
    Formula formula = Family.ORDERING.generate(9, 1);
    Path proof = folder.resolve("proof.drat");
    new Attempt(installed(name), RENAMING, 1, AMPLE).on(formula, 1, Optional.of(proof));
    assertThat(DratChecker.refutes(lists(formula), Files.readAllBytes(proof))).isTrue();
    assertThat(
            DratChecker.refutes(
                lists(RENAMING.ordering().apply(formula)), Files.readAllBytes(proof)))
        .isFalse();
    Fuzz.run(
        folder.resolve("damaged"),
        Files.readAllBytes(proof),
        60,
        file ->
            Drat.translate(
                file, RENAMING.ordering().apply(formula).renaming(), folder.resolve("out")));
  }

  @ParameterizedTest
  @CsvSource({"cadical, elim, false", "minisat, luby, off", "minisat, var-decay, 0.8"})
  void optionsReachTheSolverWhichRefusesUnknownOnes(String name, String option, String value) {
    installed(name).requireOptions(Map.of(option, value));
    assertThatThrownBy(() -> installed(name).requireOptions(Map.of("x" + option, value)))
        .hasMessageContaining("refuses");
  }

  @Test
  void solversThatDebianLacksGetTheirDocumentedFlags() {
    assertThat(List.of(KnownSolver.GLUCOSE, KnownSolver.KISSAT, KnownSolver.LINGELING))
        .map(
            known ->
                String.join(
                    " ",
                    new CommandTemplate(
                            List.of(known.arguments.split(" ")), true, known.helpFormat())
                        .fill(Map.of(), 7, "f", "model", Optional.empty())))
        .containsExactly("-verb=0 -model -rnd-seed=7 f", "-q --seed=7 f", "--seed=7 f");
  }

  @Test
  void aKnownSolverIsRecognisedByItsPath() {
    Solver solver = Solver.of(Outside.program("minisat").toString());
    assertThat(
            new Attempt(solver, RENAMING, 1, AMPLE)
                .on(Formulas.parse(Formulas.FIGURE_2))
                .result()
                .checked())
        .isTrue();
  }

  @Test
  void onlyAnOrderingIsChargedForRewriting() throws IOException {
    Instance instance = Instance.of(Files.writeString(folder.resolve("f.cnf"), Formulas.FIGURE_2));
    assertThat(
            Runner.measure(new Attempt(installed("sat4j"), RENAMING, 1, AMPLE), instance, true)
                .rewriteSeconds())
        .isPositive();
    assertThat(
            Runner.measure(
                    new Attempt(installed("sat4j"), Configuration.ORIGINAL, 1, AMPLE),
                    instance,
                    true)
                .rewriteSeconds())
        .isZero();
  }

  @Test
  void aMissingSolverIsExplained() {
    assertThatThrownBy(() -> Solver.of("cadicl")).hasMessageContaining("did you mean 'cadical'");
    assertThatThrownBy(() -> Solver.of("nonesuch -q")).hasMessageContaining("{cnf}");
  }

  private static Solver installed(String name) {
    if (!name.equals("sat4j")) {
      Outside.program(name.replaceFirst(" .*", "").replace("cryptominisat", "cryptominisat5"));
    }
    return Solver.of(name);
  }
}
