package org.cnftune.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.proof.RandomProofs.binary;
import static org.cnftune.proof.RandomProofs.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.ordering.Configuration;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.testing.DratChecker;
import org.cnftune.testing.DratChecker.Step;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares verdicts on solvers' proofs, whole and damaged. {@code -Ddamages=N} runs longer. */
final class DratTrimAgreementTest {
  private static final int DAMAGES = Integer.getInteger("damages", 4);

  @TempDir Path folder;

  @BeforeEach
  void needsDratTrim() {
    Outside.program("drat-trim");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "cadical", "kissat", "glucose"})
  void bothVerifyASolversProofAndRejectItsDamagedForms(String solver) throws Exception {
    if (!solver.equals(Solver.BUILT_IN)) {
      Outside.program(solver);
    }
    Formula formula = Family.ORDERING.generate(8, 1);
    Path cnf = folder.resolve("formula.cnf");
    Dimacs.write(formula, cnf);
    Path proof = folder.resolve("solver.drat");
    new Attempt(Solver.of(solver), Configuration.ORIGINAL, 1, new Limits(20, 2000))
        .on(formula, 1, Optional.of(proof));
    Path trimmed = folder.resolve("trimmed.drat");
    assertThat(ProofCheck.of(formula, proof, ProofCheck.NO_LIMIT, Optional.of(trimmed)).verified())
        .isTrue();
    assertThat(dratTrimVerifies(cnf, proof)).isTrue();
    assertThat(dratTrimVerifies(cnf, trimmed)).isTrue();

    List<Step> steps = DratChecker.steps(Files.readAllBytes(proof));
    Random random = new Random(1);
    int rejected = 0;
    for (int round = 0; round < DAMAGES; round++) {
      List<Step> damaged = damaged(steps, round, random);
      Path file =
          Files.write(
              folder.resolve("damaged.drat"),
              random.nextBoolean() ? text(damaged) : binary(damaged));
      boolean verified = ProofCheck.of(formula, file).verified();
      assertThat(verified).as("round " + round).isEqualTo(dratTrimVerifies(cnf, file));
      rejected += verified ? 0 : 1;
    }
    assertThat(rejected).isPositive();
  }

  /** Cuts the proof off, drops lemmas, negates literals or deletes lemmas at once. */
  private static List<Step> damaged(List<Step> proof, int round, Random random) {
    if (round % 4 == 0) {
      List<Step> cut = new ArrayList<>(proof.subList(0, 1 + random.nextInt(proof.size() - 1)));
      cut.add(new Step(false, List.of()));
      return cut;
    }
    List<Step> steps = new ArrayList<>();
    int rarity = 1 + random.nextInt(proof.size());
    for (Step step : proof) {
      List<Integer> literals = new ArrayList<>(step.literals());
      if (step.deletion() || literals.size() < 2 || random.nextInt(rarity) > 0) {
        steps.add(step);
      } else if (round % 4 == 2) {
        int at = random.nextInt(literals.size());
        literals.set(at, -literals.get(at));
        steps.add(new Step(false, literals));
      } else if (round % 4 == 3) {
        steps.addAll(List.of(step, new Step(true, literals)));
      }
    }
    return steps;
  }

  private static boolean dratTrimVerifies(Path cnf, Path proof)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Outside.program("drat-trim").toString(), cnf.toString(), proof.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    process.waitFor();
    assertThat(printed).contains("VERIFIED");
    return printed.contains("s VERIFIED");
  }
}
