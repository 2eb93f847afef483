package org.cnftune.app.tuning.ablation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.Simulation;
import org.cnftune.files.Json;
import org.cnftune.ordering.Parameter;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AblationTest {
  @TempDir Path folder;

  @Test
  void eachPartOfTheWinnerGetsItsOwnFactorAndTheyMultiplyToTheWhole() {
    Outside.program("minisat");
    Simulation.tune(
        folder,
        IntStream.range(0, 40).mapToObj(i -> "f" + i + ".cnf").toList(),
        List.of("minisat"),
        Plan.Method.RACE,
        600,
        1,
        (each, instance, seed) ->
            (each.parameters().containsKey("solver_luby") ? 0.5 : 1)
                * (each.parameters().containsKey("solver_pre") ? 0.8 : 1));
    Path out = folder.resolve("out");

    JsonNode printed = Json.parse("output", Cli.run("report", out, "--importance", "--json").out());
    Map<String, Double> factors = new HashMap<>();
    printed
        .path("ablation")
        .forEach(
            part ->
                factors.put(
                    part.path("part").asText().replaceFirst("=.*", ""),
                    part.path("value").asDouble()));
    assertThat(factors.get("luby")).isCloseTo(2, within(1e-6));
    assertThat(factors.get("pre")).isCloseTo(1.25, within(1e-6));
    assertThat(factors.values().stream().reduce(1.0, (a, b) -> a * b))
        .isCloseTo(printed.at("/whole/value").asDouble(), within(1e-6));
    assertThat(RunStage.ABLATION.runs(out))
        .map(logged -> logged.run().instance())
        .isNotEmpty()
        .isSubsetOf(Plan.in(out).split().test().stream().map(PinnedInstance::name).toList());
    assertThat(Cli.run("report", out, "--importance", "--format", "latex").out())
        .contains("95 \\% interval", "& helps & 2.00 &");
  }

  @Test
  void weightsAreNamedAsThePapersCriteria() {
    assertThat(Parameter.inWords("clause_positive")).contains("criterion 4, positive literals");
    assertThat(Parameter.inWords("literal_mean_size")).contains("criterion ii, mean clause size");
    assertThat(Parameter.inWords("literal_all_negative").orElseThrow())
        .startsWith("criterion viii,");
  }
}
