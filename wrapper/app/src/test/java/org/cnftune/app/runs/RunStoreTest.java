package org.cnftune.app.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

final class RunStoreTest {
  private static final Candidate FLIP = Problems.values("-polarity flip").named("flip");
  private static final Candidate REVERSE =
      Problems.values("-variable_order reverse").named("reverse");
  private static final InstanceSeed PAIR = new InstanceSeed(Problems.formula("f"), 1);

  @Test
  void aCappedRunAnswersOnlyForLowerCutoffs() {
    RunStore store = new RunStore(List.of(run(FLIP, "", 2, 4)));
    assertThat(store.recall(FLIP, PAIR, 1.5).map(RunResult::status)).contains(RunStatus.TIMEOUT);
    assertThat(store.recall(FLIP, PAIR, 3)).isEmpty();
    assertThat(store.missing(PAIR, List.of(FLIP), "", 3)).containsExactly(FLIP);

    store.add(run(FLIP, "", 9, 4));

    assertThat(store.recall(FLIP, PAIR, 3).map(RunResult::status)).contains(RunStatus.TIMEOUT);
    assertThat(store.recall(FLIP, PAIR, 5).map(RunResult::status)).contains(RunStatus.UNSAT);
  }

  @Test
  void aRunIsKnownByWhatRanAndNotByItsNames() {
    RunStore store = new RunStore(List.of(run(FLIP, "", 9, 4)));
    InstanceSeed renamed = new InstanceSeed(new PinnedInstance("g", "g", "0", List.of(), "f"), 1);

    assertThat(store.row(renamed, List.of(FLIP.configuration().named("other"))))
        .map(run -> run.system() + " on " + run.instance())
        .containsExactly("other on g");
    assertThat(store.recall(FLIP.withVersion("2"), PAIR, 9)).isEmpty();
    assertThat(store.recall(REVERSE.configuration().named("flip"), PAIR, 9)).isEmpty();
  }

  @Test
  void oneRunAnswersForAllSeedsOfADeterministicSolver() {
    RunStore store = new RunStore(FLIP.configuration()::equals);
    store.add(run(FLIP, "", 9, 4));
    store.add(run(REVERSE, "", 9, 4));
    InstanceSeed otherSeed = new InstanceSeed(PAIR.instance(), 2);

    assertThat(store.recall(FLIP, otherSeed, 5)).isEmpty();
    assertThat(store.recall(REVERSE, otherSeed, 5)).isPresent();
  }

  @Test
  void runsAreComparedOnlyWithRunsOfTheSameHost() {
    List<Candidate> both = List.of(FLIP, REVERSE);
    RunStore store =
        new RunStore(List.of(run(FLIP, "slow node", 10, 9), run(REVERSE, "fast node", 10, 1)));
    assertThat(store.row(PAIR, both)).isEmpty();
    assertThat(store.missing(PAIR, both, "fast node", 0)).containsExactly(FLIP);

    store.add(run(FLIP, "fast node", 10, 2));

    assertThat(store.row(PAIR, both)).map(run -> run.result().seconds()).containsExactly(2.0, 1.0);
  }

  private static LoggedRun run(Candidate candidate, String host, double cutoff, double needed) {
    RunResult result =
        new RunResult(
            needed > cutoff ? RunStatus.TIMEOUT : RunStatus.UNSAT,
            Math.min(cutoff, needed),
            0,
            false,
            "");
    return new LoggedRun(
        new RunRecord("f", candidate.name(), 1, cutoff, result),
        candidate.configuration(),
        Optional.empty(),
        "f",
        host,
        0);
  }
}
