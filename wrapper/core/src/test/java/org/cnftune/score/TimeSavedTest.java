package org.cnftune.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

final class TimeSavedTest {
  @Test
  void pureNoiseIsAGainInAtMostOneRunOfTwenty() {
    Random random = new Random(1);
    int trials = 600;
    long gains =
        IntStream.range(0, trials)
            .filter(
                trial -> {
                  List<RunRecord> runs = new ArrayList<>();
                  for (int i = 0; i < 24; i++) {
                    double hardness = Math.exp(1.5 * random.nextGaussian());
                    for (String system : List.of("a", "b")) {
                      runs.add(run(i, system, hardness * Math.exp(0.6 * random.nextGaussian())));
                    }
                  }
                  return TimeSaved.of(runs, "a", "b", name -> name, 1).isGain();
                })
            .count();

    assertThat(gains).isBetween(1L, trials / 20L);
  }

  @Test
  void anUnsolvedRunCountsTwoCutoffsInTotalAndOneTypically() {
    TimeSaved saved =
        TimeSaved.of(
            List.of(run(0, "a", 99), run(0, "b", 5), run(1, "a", 99), run(1, "b", 99)),
            "a",
            "b",
            name -> name,
            1);

    assertThat(saved.total().estimate()).isCloseTo(80.0 / 45, within(1e-9));
    assertThat(saved.typical().estimate()).isCloseTo(4, within(1e-9));
  }

  @Test
  void relatedFormulasAreOneUnit() {
    List<RunRecord> runs =
        IntStream.range(0, 30)
            .boxed()
            .flatMap(i -> Stream.of(run(i, "a", 2), run(i, "b", 1)))
            .toList();

    assertThat(TimeSaved.of(runs, "a", "b", name -> name, 1).isGain()).isTrue();
    assertThat(TimeSaved.of(runs, "a", "b", name -> "" + name.hashCode() % 7, 1).isGain())
        .isFalse();
  }

  private static RunRecord run(int formula, String system, double seconds) {
    return new RunRecord(
        "f" + formula,
        system,
        1,
        20,
        new RunResult(
            seconds > 20 ? RunStatus.TIMEOUT : RunStatus.UNSAT,
            Math.min(20, seconds),
            0,
            false,
            ""));
  }
}
