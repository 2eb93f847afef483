package org.cnftune.app.tuning.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

/** Ten minutes on one core, after made-up pilot runs that were stopped at 6 s. */
final class TimeAllocatorTest {
  private static final double CAP = 6;

  @Test
  void aTrivialFormulaIsKeptFromTheSearchButAnUnsolvedOneIsNot() {
    TimeAllocation allocation = allocate(40, i -> i == 0 ? 0.001 : i == 1 ? 99 : i == 2 ? 4 : 0.3);

    assertThat(allocation.hardness())
        .hasSize(39)
        .doesNotContainKey("f0")
        .containsEntry("f1", 2 * CAP);
    assertThat(allocation.cutoff()).isEqualTo(24);
    assertThat(allocation.searchStart() + allocation.searchSeconds() + allocation.testSeconds())
        .isBetween(400.0, 600.0);
    assertThat(allocation.warnings()).isEmpty();
  }

  @Test
  void tooLittleTimeIsAnnouncedWithWhatWouldDoAndLeavesTheCutoffAboveThePilotsTimes() {
    TimeAllocation allocation = allocate(40, i -> 5);

    assertThat(allocation.cutoff()).isGreaterThan(5);
    assertThat(allocation.warnings())
        .singleElement()
        .asString()
        .contains("too short", "--time 51m");
  }

  @Test
  void manyTrivialFormulasDoNotPushTheCutoffDown() {
    assertThat(allocate(5000, i -> 0.001).cutoff()).isEqualTo(10);
  }

  @Test
  void theTestGetsTimeToCheckProofsOnlyWhereThereAreSome() {
    double unchecked = allocate(40, i -> 0.3).testSeconds();

    assertThat(allocate(40, i -> 0.3, RunStatus.SAT, true).testSeconds()).isEqualTo(unchecked);
    assertThat(allocate(40, i -> 0.3, RunStatus.UNSAT, true).testSeconds())
        .isGreaterThan(1.5 * unchecked);
  }

  private static TimeAllocation allocate(int formulas, IntToDoubleFunction seconds) {
    return allocate(formulas, seconds, RunStatus.UNSAT, false);
  }

  private static TimeAllocation allocate(
      int formulas, IntToDoubleFunction seconds, RunStatus answer, boolean checkProofs) {
    List<RunRecord> runs = new ArrayList<>();
    for (int i = 0; i < formulas; i++) {
      double time = Math.min(CAP, seconds.applyAsDouble(i));
      runs.add(
          new RunRecord(
              "f" + i,
              "",
              1,
              CAP,
              new RunResult(time < CAP ? answer : RunStatus.TIMEOUT, time, 0, false, "")));
    }
    Plan plan =
        Problems.plan(
            Optional.empty(),
            "",
            runs.stream().map(RunRecord::instance).toList(),
            Optional.empty(),
            checkProofs);
    return new TimeAllocator(plan, Groups.NONE, runs).allocate(30);
  }
}
