package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Split;
import org.cnftune.app.storage.Summary;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches on made-up times that go on from one another. */
final class ContinuedSearchTest {
  @TempDir Path folder;

  @BeforeEach
  void needSolver() {
    Outside.program("minisat");
  }

  @Test
  void whatAnEarlierSearchLearnedFromStaysOutOfTheTestAndItsRunsAndWinnerAreUsed() {
    tune("first", 40, 150, 1, Optional.empty());

    // Other names and another seed would give another split, and the time is too short to find the
    // winner again.
    Summary second = tune("second", 50, 40, 2, Optional.of(folder.resolve("first")));
    Summary third = tune("third", 50, 40, 3, Optional.of(folder.resolve("second")));

    assertThat(hashes(split("third").test()))
        .containsAll(hashes(split("first").test()))
        .doesNotContainAnyElementsOf(hashes(split("first").outsideTest()))
        .doesNotContainAnyElementsOf(hashes(split("second").outsideTest()));
    assertThat(RunStage.EARLIER.runs(folder.resolve("second/out")))
        .hasSizeGreaterThanOrEqualTo(RunStage.SEARCH.runs(folder.resolve("first/out")).size())
        .allMatch(logged -> logged.run().instance().startsWith("second"));
    assertThat(second.incumbent()).contains("luby=off", "elim=off");
    assertThat(second.testUses()).contains(2);
    assertThat(third.cautions()).anyMatch(caution -> caution.contains("used 3 times"));
  }

  @Test
  void theEarlierSettingsAreTheDefaultsAndItsWinnerStartsUnderANewVersion() throws IOException {
    tune("first", 20, 100, 5, Optional.empty());
    Path newer = Scripts.write(folder.resolve("minisat-9"), "exec minisat \"$@\"");
    Path out = folder.resolve("next");

    Cli run =
        Cli.run(
            "tune",
            "--from",
            folder.resolve("first/out"),
            "--solver",
            newer,
            "--time",
            "4s",
            "--out",
            out);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).contains("--space all", "--seed 5", "runs 0 still apply");
    assertThat(new Tuning(out).problem().earlierWinners())
        .singleElement()
        .matches(
            winner ->
                winner.solver().equals(newer.toString())
                    && winner.parameters().containsKey("solver_luby"));
    assertThat(Cli.run("tune", "--from", folder, "--out", folder.resolve("other")).exit())
        .isEqualTo(2);
  }

  private Summary tune(String name, int formulas, double seconds, long seed, Optional<Path> from) {
    return Simulation.tune(
        folder.resolve(name),
        IntStream.range(0, formulas).mapToObj(i -> name + i + ".cnf").toList(),
        List.of("minisat"),
        Plan.Method.RACE,
        seconds,
        seed,
        HeadStart.AUTO,
        from,
        1,
        (each, instance, unused) ->
            0.4
                * (each.parameters().containsKey("solver_luby") ? 0.5 : 1)
                * (each.parameters().containsKey("solver_elim") ? 0.6 : 1));
  }

  private Split split(String name) {
    return Plan.in(folder.resolve(name + "/out")).split();
  }

  private static List<String> hashes(List<PinnedInstance> instances) {
    return instances.stream().map(PinnedInstance::sha256).toList();
  }
}
