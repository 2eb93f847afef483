package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole searches on made-up times. */
final class SimulatedSearchTest {
  private static final List<String> NAMES =
      IntStream.range(0, 40).mapToObj(i -> "f" + i + ".cnf").toList();

  @TempDir Path folder;

  @BeforeEach
  void needSolvers() {
    Outside.program("minisat");
    Outside.program("picosat");
  }

  @Test
  void aRaceFindsASolverThatLeadsOnlyWithItsOptions() {
    Random random = new Random(1);

    Summary summary =
        Simulation.tune(
            folder,
            NAMES,
            List.of("picosat", "minisat"),
            Plan.Method.RACE,
            400,
            1,
            (each, instance, seed) ->
                Math.exp(0.1 * random.nextGaussian())
                    * (each.solver().equals("picosat")
                        ? 1
                        : each.parameters().containsKey("solver_luby") ? 0.4 : 1.2));

    assertThat(summary.verdict()).isEqualTo("faster");
    assertThat(summary.incumbent()).contains("minisat", "luby=off");
    Map<String, Double> parts = summary.parts().orElseThrow();
    assertThat(parts.get("solver")).isCloseTo(1 / 1.2, within(0.1));
    assertThat(parts.get("options")).isCloseTo(3, within(0.3));
    assertThat(parts.values().stream().reduce(1.0, (a, b) -> a * b))
        .isCloseTo(summary.typicalSpeedup().orElseThrow(), within(1e-9));
  }

  @Test
  void aRaceWhereNothingHelpsKeepsTheOriginal() {
    Random random = new Random(1);

    Summary summary =
        Simulation.tune(
            folder,
            NAMES,
            List.of("picosat", "minisat"),
            Plan.Method.RACE,
            400,
            1,
            (each, instance, seed) -> Math.exp(0.3 * random.nextGaussian()));

    assertThat(summary.verdict()).isEqualTo("no-clear-difference");
    assertThat(OrderingFile.read(folder.resolve("out/ordering.json")))
        .isEqualTo(new OrderingFile(Configuration.ORIGINAL, Optional.of("picosat")));
  }

  @Test
  void plainSmacUsesAllTrainingFormulasAndItsLastIncumbentWinsAsItIs() {
    Summary summary =
        Simulation.tune(
            folder,
            NAMES,
            List.of("picosat"),
            Plan.Method.SMAC,
            200,
            1,
            (each, instance, seed) -> each.parameters().containsKey("solver_i") ? 0.2 : 1);

    Path out = folder.resolve("out");
    assertThat(summary.verdict()).isEqualTo("faster");
    assertThat(Plan.in(out).split().training()).hasSize(20);
    assertThat(RunStage.VALIDATION.runs(out)).isEmpty();
    assertThat(Search.incumbents(out))
        .containsExactly(Layout.WINNER.read(out).orElseThrow().winner());
  }
}
