package org.cnftune.app.tuning.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

/** Ten minutes on one core, after made-up pilot runs that were stopped at 6 s. */
final class TimeAllocatorTest {
  private static final double CAP = 6;

  @Test
  void trivialAndHopelessFormulasAreKeptFromTheSearchAndTheCutoffLeavesRoom() {
    TimeAllocation schedule = schedule(40, i -> i == 0 ? 0.001 : i == 1 ? 99 : i == 2 ? 4 : 0.3);
    assertThat(schedule.hardness()).hasSize(38).doesNotContainKeys("f0", "f1");
    assertThat(schedule.cutoff()).isEqualTo(16);
    assertThat(schedule.searchStart() + schedule.searchSeconds() + schedule.testSeconds())
        .isBetween(400.0, 600.0);
    assertThat(schedule.warnings()).isEmpty();
  }

  @Test
  void tooLittleTimeIsAnnouncedWithWhatWouldDo() {
    TimeAllocation schedule = schedule(40, i -> 5);
    assertThat(schedule.cutoff()).isLessThan(5);
    assertThat(schedule.warnings()).singleElement().asString().contains("too short", "--time 34m");
  }

  @Test
  void manyTrivialFormulasDoNotPushTheCutoffDown() {
    assertThat(schedule(5000, i -> 0.001).cutoff()).isEqualTo(10);
  }

  @Test
  void theTestGetsTimeToCheckProofsOnlyWhereThereAreSome() {
    double unchecked = schedule(40, i -> 0.3).testSeconds();
    assertThat(schedule(40, i -> 0.3, RunStatus.SAT, true).testSeconds()).isEqualTo(unchecked);
    assertThat(schedule(40, i -> 0.3, RunStatus.UNSAT, true).testSeconds())
        .isGreaterThan(1.5 * unchecked);
  }

  private static TimeAllocation schedule(int formulas, IntToDoubleFunction seconds) {
    return schedule(formulas, seconds, RunStatus.UNSAT, false);
  }

  private static TimeAllocation schedule(
      int formulas, IntToDoubleFunction seconds, RunStatus answer, boolean checkProofs) {
    List<PinnedInstance> all = new ArrayList<>();
    List<RunRecord> runs = new ArrayList<>();
    for (int i = 0; i < formulas; i++) {
      all.add(new PinnedInstance("f" + i, "f" + i, "0", List.of(), ""));
      double time = Math.min(CAP, seconds.applyAsDouble(i));
      runs.add(
          Problems.run(Problems.ORIGINAL, "f" + i, time < CAP ? answer : RunStatus.TIMEOUT, time)
              .run());
    }
    Plan plan =
        Problems.plan(
            Optional.empty(),
            "",
            all.stream().map(PinnedInstance::name).toList(),
            Optional.empty(),
            checkProofs);
    return new TimeAllocator(plan, Groups.NONE, runs, CAP).allocate(30);
  }
}
