package org.cnftune.app.tuning.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.smac.Pcs;
import org.cnftune.formula.FormulaKind;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class JointSpaceTest {
  @TempDir Path folder;

  @Test
  void everyChangeOfEverySolverIsInTheSpaceAndComesBackFromSmacsValues() {
    Stream.of("cadical", "minisat", "cryptominisat5", "picosat").forEach(Outside::program);
    List<SolverChoice> solvers =
        SolverChoice.of(
            SolverChoice.find(List.of("minisat", "installed", "sat4j"), FormulaKind.CNF, false));
    assertThat(solvers)
        .map(SolverChoice::label)
        .startsWith("minisat", "cadical")
        .doesNotHaveDuplicates();
    SolverTuningTarget target =
        new SolverTuningTarget(
            Pcs.parse("", OptionSpace.joint(solvers, Optional.empty(), FormulaKind.CNF)),
            solvers,
            FormulaKind.CNF,
            false);
    List<StartingPoint> starts = target.startingPoints();
    assertThat(starts)
        .map(start -> target.describe(start.values()))
        .startsWith("minisat", "minisat pre=off")
        .contains("cadical preset=plain", "sat4j");
    assertThat(starts.stream().flatMap(start -> start.changes().stream()).distinct())
        .hasSizeGreaterThan(400)
        .allSatisfy(
            change ->
                assertThat(target.configuration(target.values(change.values())))
                    .isEqualTo(change.values()));
  }

  @Test
  void aUsersSpaceTakesItsDefaultsFromTheSolver() throws IOException {
    Outside.program("cadical");
    Path file =
        Files.writeString(
            folder.resolve("my.pcs"),
            "elim {true, false} [false]\nreduceint [10, 20] [15]il\nphase {true, false} [true]\n");
    List<String> warnings = new ArrayList<>();
    Solver cadical = Solver.of("cadical");
    String reduceint =
        cadical.options().stream()
            .filter(each -> each.name().equals("reduceint"))
            .findFirst()
            .orElseThrow()
            .defaultValue();
    assertThat(OptionSpace.withDefaultsOf(cadical, file, warnings::add).ranges())
        .map(Pcs.Range::standard)
        .containsExactly("true", reduceint, "true");
    assertThat(warnings).hasSize(2).first().asString().contains("my.pcs:1:", "elim");
  }

  @Test
  void aPrintedSpaceIsOneThatTuneAccepts() {
    Cli printed = Cli.run("solvers", "--pcs", "sat4j");
    Pcs space = Pcs.parse("", Pcs.parse("", printed.out()).withPrefix("solver_"));
    OptionSpace.check("", space, Solver.of("sat4j"));
    assertThat(space.ranges())
        .map(Pcs.Range::name)
        .contains("solver_restarts", "solver_phase", "solver_order", "solver_deletion");
  }
}
