package org.cnftune.app.tuning.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

/** The cap of the next pilot run, after made-up ones that were stopped at 6 s. */
final class PilotTest {
  private static final double CAP = 6;

  @Test
  void whenMostFormulasAreTooHardTheOthersShareTheTimeThatIsLeft() {
    assertThat(Pilot.nextCap(runs(0.2, 0.4, CAP, CAP, CAP, CAP), CAP, 1)).isEqualTo(1);
  }

  @Test
  void theCapLeavesRoomForFormulasLikeTheSolvedOnes() {
    assertThat(Pilot.nextCap(runs(2, 2, CAP, CAP, CAP, CAP), CAP, 1)).isEqualTo(4);
    assertThat(Pilot.nextCap(runs(5, 5, CAP, CAP, CAP, CAP), CAP, 1)).isEqualTo(CAP);
  }

  @Test
  void theCapStaysIfHalfAreSolvedOrNoneOrFewHaveRun() {
    assertThat(Pilot.nextCap(runs(0.2, 0.2, 0.2, CAP, CAP, CAP), CAP, 1)).isEqualTo(CAP);
    assertThat(Pilot.nextCap(runs(CAP, CAP, CAP, CAP, CAP, CAP), CAP, 1)).isEqualTo(CAP);
    assertThat(Pilot.nextCap(runs(0.2, CAP, CAP), CAP, 1)).isEqualTo(CAP);
  }

  private static List<RunRecord> runs(double... seconds) {
    return DoubleStream.of(seconds)
        .mapToObj(
            time ->
                Problems.run(
                        Problems.ORIGINAL,
                        "f",
                        time < CAP ? RunStatus.UNSAT : RunStatus.TIMEOUT,
                        time)
                    .run())
        .toList();
  }
}
