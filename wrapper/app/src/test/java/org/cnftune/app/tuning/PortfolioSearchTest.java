package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.storage.Delivered;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Summary;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Scores;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches for two cores on made-up times. MiniSat's option {@code pre} acts as its preset. */
final class PortfolioSearchTest {
  @TempDir Path folder;

  @Test
  void theSecondLaneIsTheComplementAndNotTheRunnerUp() {
    Outside.program("minisat");
    Random random = new Random(1);

    // Without 'pre', even formulas are five times faster and odd ones three times slower.
    Summary summary =
        Simulation.tune(
            folder,
            IntStream.range(0, 48).mapToObj(i -> "f" + i + ".cnf").toList(),
            List.of("minisat"),
            Plan.Method.RACE,
            400,
            1,
            HeadStart.AUTO,
            Optional.empty(),
            2,
            (each, instance, seed) ->
                Math.exp(0.05 * random.nextGaussian())
                    * (each.parameters().containsKey("solver_luby") ? 0.5 : 1)
                    * (!each.parameters().containsKey("solver_pre")
                        ? 1
                        : instance.matches(".*[02468]\\.cnf") ? 0.2 : 3));

    Path out = folder.resolve("out");
    Schedule schedule = Layout.SCHEDULE.read(out).orElseThrow();
    assertThat(schedule.lanes()).hasSize(2);
    assertThat(schedule.lanes().get(0))
        .last()
        .matches(each -> each.original() && each.limit().isEmpty());
    assertThat(schedule.tuned())
        .map(each -> each.configuration().parameters().containsKey("solver_pre"))
        .contains(true, false);
    Delivered delivered = summary.delivered().orElseThrow();
    assertThat(delivered.cores()).isEqualTo(2);
    // The best single configuration has a typical speed-up of 2.6, and the best pair one of 4.5.
    assertThat(delivered.typicalSpeedup()).isGreaterThan(3.3);
    assertThat(delivered.cpuRatio().orElseThrow() * delivered.totalSpeedup())
        .isCloseTo(2, within(0.01));
    assertThat(Scores.of(RunTable.read(out, OptionalDouble.empty())).systems())
        .filteredOn(each -> each.name().equals("delivered"))
        .singleElement()
        .matches(each -> each.par2() < 0.4);
    assertThat(Layout.LANES.read(out).orElseThrow().speedups()).hasSize(2).isSorted();
  }

  @Test
  void moreCoresThanTheMachineHasAreRefusedWithAdvice() {
    Cli run =
        Cli.run(
            "tune",
            "--instances",
            folder,
            "--cores",
            Math.min(64, Runtime.getRuntime().availableProcessors() + 1),
            "--out",
            folder.resolve("out"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--slurm");
  }
}
