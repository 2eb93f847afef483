package org.cnftune.lab.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Configuration;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;

final class PeersTest {

  @Test
  void greedyRacesFlagsReachTheSolverAndItsModelIsChecked() {
    Outside.program("minisat");
    Outside.program("picosat");
    List<SolverChoice> solvers =
        SolverChoice.of(SolverChoice.find(List.of("picosat", "minisat"), FormulaKind.CNF, false));
    assertThat(GreedyRace.solver(solvers, List.of("picosat"))).isEqualTo("picosat");
    Solver chosen = Solver.of(GreedyRace.solver(solvers, List.of("minisat", "-no-luby")));
    assertThat(chosen.command(Map.of(), false)).contains("-no-luby");
    Attempt attempt = new Attempt(chosen, Configuration.ORIGINAL, 1, new Limits(5, 1024));
    assertThat(attempt.on(Formula.of(new int[] {1, 2})).result().checked()).isTrue();
  }
}
