package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.storage.Delivered;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.testing.LongTest;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole searches on made-up times, for families with easy and hard formulas. MiniSat's option
 * {@code pre} acts as its preset.
 */
final class HardFormulasTest {
  @TempDir Path folder;
  private final Random random = new Random(1);
  private HeadStart headStart = HeadStart.AUTO;

  @BeforeEach
  void needSolver() {
    Outside.program("minisat");
  }

  @Test
  void whatWinsOnEasyFormulasRunsFirstAndWhatWinsOnHardOnesNext() {
    Delivered delivered =
        tune(
                72,
                1800,
                (each, number) -> {
                  boolean hard = number % 3 == 0;
                  double preset = !each.containsKey("solver_pre") ? 1 : hard ? 3 : 0.3;
                  return (hard ? 8 + number / 6.0 : 0.3 + number / 40.0)
                      * preset
                      * (each.containsKey("solver_luby") ? 0.65 : 1);
                })
            .delivered()
            .orElseThrow();

    List<Schedule.Member> members =
        Layout.SCHEDULE.read(folder.resolve("out")).orElseThrow().members();
    assertThat(members)
        .map(each -> each.configuration().parameters().containsKey("solver_pre"))
        .containsExactly(true, false, false);
    assertThat(members.get(2).original()).isTrue();
    assertThat(members.get(2).limit()).isEmpty();
    assertThat(delivered.byHardness())
        .filteredOn(band -> band.from() == 0.3)
        .singleElement()
        .matches(band -> band.typicalSpeedup() > 3);
    assertThat(delivered.byHardness())
        .filteredOn(band -> band.from() == 3)
        .singleElement()
        .matches(band -> band.totalSpeedup() > 1.2);
  }

  @Test
  @LongTest
  void anOptionThatHangsNowAndThenCostsTheHeadStartAndIsAdoptedOnlyUnderTheGuard() {
    Summary summary =
        tune(
            120,
            900,
            (each, number) -> !each.containsKey("solver_luby") ? 1 : number % 20 == 7 ? 1e9 : 0.1);

    Delivered delivered = summary.delivered().orElseThrow();
    assertThat(delivered.adopted()).isTrue();
    assertThat(delivered.headStart().orElseThrow()).isLessThan(1);
    assertThat(delivered.byHardness())
        .allMatch(band -> band.solved().get("delivered") == band.formulas());
    assertThat(summary.verdict()).isNotEqualTo("faster");
  }

  @ParameterizedTest
  @CsvSource({"7.5, 7.5", "unlimited, null"})
  void aGivenHeadStartIsKept(String given, String written) {
    headStart = HeadStart.of(given);

    assertThat(
            tune(30, 200, (each, number) -> each.containsKey("solver_pre") ? 0.3 : 1)
                .delivered()
                .orElseThrow()
                .adopted())
        .isTrue();
    assertThat(folder.resolve("out/summary.json")).content().contains("\"head_start\": " + written);
  }

  @Test
  @LongTest
  void aWinnerThatRanOnNoHardFormulaIsNotTrustedWithThem() {
    Delivered delivered =
        tune(
                60,
                500,
                (each, number) ->
                    number % 6 == 0
                        ? (each.containsKey("solver_pre") ? 500 : 40)
                        : each.containsKey("solver_pre") ? 0.1 : 0.4)
            .delivered()
            .orElseThrow();

    Schedule.Member first =
        Layout.WINNER.read(folder.resolve("out")).orElseThrow().members().get(0);
    assertThat(first.configuration().parameters()).containsKey("solver_pre");
    assertThat(first.seconds()).isLessThan(2);
    assertThat(delivered.typicalSpeedup()).isGreaterThan(2);
  }

  @Test
  void formulasThatThePilotDidNotReachAreUsedAndTheCutoffLiesAboveItsTimes() {
    Summary summary = tune(50, 45, (each, number) -> 0.4 + number / 80.0);

    Path out = folder.resolve("out");
    TimeAllocation allocation = Layout.ALLOCATION.read(out).orElseThrow();
    assertThat(RunStage.PILOT.runs(out)).hasSizeLessThan(15);
    assertThat(allocation.hardness()).hasSize(25);
    assertThat(allocation.cutoff()).isGreaterThan(1.1);
    assertThat(summary.cautions()).anyMatch(caution -> caution.contains("Give --time"));
    assertThat(summary.solved().orElseThrow().get("original"))
        .isEqualTo(summary.instances())
        .isGreaterThan(7);
  }

  @Test
  void aWarningOfATightTestIsDroppedOnceTheTestHasFinished() {
    Summary summary = tune(200, 400, (each, number) -> each.containsKey("solver_pre") ? 0.1 : 1);

    assertThat(Layout.ALLOCATION.read(folder.resolve("out")).orElseThrow().warnings())
        .singleElement()
        .asString()
        .contains("may not finish");
    assertThat(summary.instances()).isEqualTo(100);
    assertThat(summary.cautions()).noneMatch(caution -> caution.contains("may not finish"));
  }

  @Test
  void aTimeTooShortForTheHardFormulasIsAnnouncedAtTheStart() {
    tune(60, 300, (each, number) -> number % 5 == 0 ? 25 : 0.2);

    assertThat(Layout.ALLOCATION.read(folder.resolve("out")).orElseThrow().warnings())
        .singleElement()
        .asString()
        .contains("about the hard formulas", "Give --time");
  }

  private Summary tune(
      int formulas, double seconds, ToDoubleBiFunction<Map<String, String>, Integer> time) {
    return Simulation.tune(
        folder,
        IntStream.range(0, formulas).mapToObj(i -> "f" + i + ".cnf").toList(),
        List.of("minisat"),
        Plan.Method.RACE,
        seconds,
        1,
        headStart,
        (each, instance, seed) ->
            Math.exp(0.1 * random.nextGaussian())
                * time.applyAsDouble(
                    each.parameters(),
                    Integer.parseInt(instance.replaceAll(".*f(\\d+)\\.cnf", "$1"))));
  }
}
