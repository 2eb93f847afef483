package org.cnftune.lab.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cnftune.app.smac.Client.Evidence;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Configuration;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;

final class PeersTest {
  @Test
  void smacsIncumbentsAreComparedOnTheRunsThatTheyShare() {
    Map<String, String> one = Map.of("x", "1");
    Map<String, String> other = Map.of("x", "2");
    List<Evidence> history =
        List.of(run(one, "easy", 2), run(other, "easy", 1), run(other, "hard", 9));
    assertThat(PlainSmac.best(List.of(one, other), history)).isEqualTo(other);
    assertThat(PlainSmac.best(List.of(other, one), history)).isEqualTo(other);
  }

  @Test
  void greedyRacesFlagsReachTheSolverAndItsModelIsChecked() {
    Outside.program("minisat");
    Outside.program("picosat");
    List<SolverChoice> solvers =
        SolverChoice.of(SolverChoice.find(List.of("picosat", "minisat"), FormulaKind.CNF));
    assertThat(GreedyRace.solver(solvers, List.of("picosat"))).isEqualTo("picosat");
    Solver chosen = Solver.of(GreedyRace.solver(solvers, List.of("minisat", "-no-luby")));
    assertThat(chosen.command(Map.of(), false)).contains("-no-luby");
    Attempt attempt = new Attempt(chosen, Configuration.ORIGINAL, 1, new Limits(5, 1024));
    assertThat(attempt.on(Formula.of(new int[] {1, 2})).result().checked()).isTrue();
  }

  private static Evidence run(Map<String, String> values, String instance, double seconds) {
    RunResult result = new RunResult(RunStatus.UNSAT, seconds, 0, false, "");
    return new Evidence(values, new RunRecord(instance, "", 1, 10, result));
  }
}
