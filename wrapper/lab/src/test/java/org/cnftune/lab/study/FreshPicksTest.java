package org.cnftune.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

final class FreshPicksTest {
  @Test
  void picksAreMadeOnTheEarlierRunsAndTimedOnTheFreshOnes() {
    List<RunRecord> heldOut =
        List.of(
            run("f", "a", 1, 0, ""),
            run("f", "a 2", 3, 0, ""),
            run("f", "selector", 3, 0.5, "picked a 2"));
    List<RunRecord> fresh =
        List.of(run("f", "a", 4, 0, ""), run("f", "a 2", 2, 0, ""), run("related", "a", 1, 0, ""));
    assertThat(FreshPicks.added(heldOut, fresh))
        .extracting(RunRecord::system, run -> run.result().seconds())
        .containsExactly(
            tuple("a", 4.0), tuple("a 2", 2.0), tuple("selector", 2.5), tuple("virtual best", 4.0));
  }

  private static RunRecord run(
      String instance, String system, double seconds, double before, String note) {
    return new RunRecord(
        instance, system, 1, 10, new RunResult(RunStatus.UNSAT, seconds, before, false, note));
  }
}
