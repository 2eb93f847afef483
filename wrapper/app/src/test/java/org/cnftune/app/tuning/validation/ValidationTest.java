package org.cnftune.app.tuning.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.Target;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.formula.FormulaKind;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The choice after the search, on made-up times. */
final class ValidationTest {
  private static final TuningProblem PROBLEM = Problems.ofGroups(List.of("f.cnf"), "");
  private static final SolverConfiguration FLIP =
      Problems.ORIGINAL.with(Map.of("polarity", "flip"));
  private static final SolverConfiguration REVERSE =
      Problems.ORIGINAL.with(Map.of("variable_order", "reverse"));

  @TempDir Path folder;

  @Test
  void validationOverrulesALuckyIncumbentAndDropsIdleParts() {
    SolverConfiguration cluttered =
        values(
            "-polarity flip -variable_order score -literal_occurrences 9 -literal_binary 1 -literal_negative -2 -clause_size 3 -sort_literals on");
    SolverConfiguration winner =
        choose(
            List.of(REVERSE, cluttered, FLIP),
            (each, instance) ->
                (each.containsKey("polarity") ? 1.0 : 3.0)
                    * (each.containsKey("literal_occurrences")
                            && "score".equals(each.get("variable_order"))
                        ? 1
                        : 2));
    assertThat(PROBLEM.target().describe(winner))
        .isEqualTo("number variables by occurrence count, negate all");
  }

  @Test
  void smallLossesCannotAddUp() {
    SolverConfiguration all = values("-solver_a 1 -solver_b 1 -solver_c 1 -solver_d 1 -solver_e 1");
    String space =
        all.parameters().keySet().stream()
            .map(name -> name + " {0, 1} [0]\n")
            .collect(Collectors.joining());
    TuningProblem problem = Problems.afterPilot(space, Map.of());
    assertThat(
            choose(problem, List.of(all), (each, instance) -> Math.pow(1.015, -each.size()))
                .parameters())
        .hasSize(4);
  }

  @Test
  void aFinalistThatFailsBadlyOnceLosesToASteadyOne() {
    SolverConfiguration risky = values("-a 1");
    SolverConfiguration steady = values("-b 1");
    TuningProblem problem = Problems.afterPilot("a {0, 1} [0]\nb {0, 1} [0]\n", Map.of());
    assertThat(
            choose(
                problem,
                List.of(risky, steady),
                (each, instance) ->
                    each.isEmpty()
                        ? 2.0
                        : each.containsKey("b") ? 1.0 : instance.equals("f3") ? 999.0 : 0.5))
        .isEqualTo(steady);
  }

  @Test
  void aFormulaThatStopsTheOriginalTooCountsAsATie() {
    SolverConfiguration finalist = values("-a 1");
    ScheduleFit.Times times =
        afterRace(
            Problems.afterPilot("a {0, 1} [0]\n", Map.of()),
            List.of(finalist),
            (each, instance) -> instance.equals("f3") ? 999.0 : each.isEmpty() ? 2.0 : 1.0,
            (runs, expected) -> expected);
    assertThat(times.members().get(finalist).get(3)).isFinite().isEqualTo(times.original().get(3));
  }

  @Test
  void aFinalistThatLosesOnHardFormulasYieldsToOneThatGainsLess() {
    Map<String, Double> hardness = new HashMap<>();
    IntStream.range(0, 20).forEach(i -> hardness.put("f" + i, i % 10 == 3 ? 10.0 : 1.0));
    TuningProblem problem = Problems.afterPilot("a {0, 1} [0]\nb {0, 1} [0]\n", hardness);
    BiFunction<Map<String, String>, String, Double> seconds =
        (each, instance) -> {
          double original = hardness.get(instance);
          double onlyEasy = original > 1 ? 1.5 : 0.4;
          return original * (each.isEmpty() ? 1 : each.containsKey("b") ? 0.8 : onlyEasy);
        };
    assertThat(choose(problem, List.of(values("-a 1"), values("-b 1")), seconds))
        .isEqualTo(values("-b 1"));
    assertThat(choose(problem, List.of(values("-a 1")), seconds)).isEqualTo(values("-a 1"));
  }

  @Test
  void anOptionThatDeniesAModelIsTakenFromTheFinalists() throws IOException {
    Outside.program("picosat");
    Path solver =
        Scripts.write(
            folder.resolve("solver"), "[[ $* == *cheat* ]] && exit 20; exec picosat \"${@: -1}\"");
    SolverChoice choice = new SolverChoice("solver", solver.toString(), "");
    try (Target target =
            new SolverTuningTarget(
                    PROBLEM.target().space(), List.of(choice), FormulaKind.CNF, false)
                .open();
        WinnerCheck check =
            new WinnerCheck(folder, Problems.ofGroups(List.of("f.cnf"), ""), target)) {
      assertThat(
              check.passing(
                  List.of(choice.defaults().with(Map.of("solver_cheat", "1", "solver_fair", "1")))))
          .containsExactly(choice.defaults().with(Map.of("solver_fair", "1")));
    }
    assertThat(
            Validation.unsafe(folder, PROBLEM)
                .failures()
                .get(choice.defaults().with(Map.of("solver_cheat", "1")))
                .result()
                .wrong())
        .isTrue();
  }

  private SolverConfiguration choose(
      List<SolverConfiguration> finalists,
      BiFunction<Map<String, String>, String, Double> seconds) {
    return choose(PROBLEM, finalists, seconds);
  }

  private SolverConfiguration choose(
      TuningProblem problem,
      List<SolverConfiguration> finalists,
      BiFunction<Map<String, String>, String, Double> seconds) {
    return afterRace(
        problem,
        finalists,
        seconds,
        (runs, times) ->
            new Simplification(problem, runs)
                .simplest(new ScheduleFit(problem, 10).best(times))
                .winner());
  }

  private <T> T afterRace(
      TuningProblem problem,
      List<SolverConfiguration> finalists,
      BiFunction<Map<String, String>, String, Double> seconds,
      BiFunction<ValidationRuns, ScheduleFit.Times, T> then) {
    List<InstanceSeed> pairs =
        IntStream.range(0, 20)
            .mapToObj(i -> new InstanceSeed(Problems.formula("f" + i), 1))
            .toList();
    try (InterleavedRuns interleaved =
        new InterleavedRuns(folder, RunStage.VALIDATION, 0, new Timed(seconds))) {
      ValidationRuns runs =
          new ValidationRuns(
              problem,
              interleaved,
              pairs,
              new Allowance(10_000, new Countdown(Optional.empty(), 0, () -> 0), 1),
              new UnsafeConfigurations(problem.original(), List.of()));
      return then.apply(runs, new FinalistRace(problem, runs, (each, rung) -> 0).climb(finalists));
    }
  }

  private static SolverConfiguration values(String pairs) {
    return Problems.values(pairs);
  }

  private record Timed(BiFunction<Map<String, String>, String, Double> seconds) implements Target {
    @Override
    public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
      throw new AssertionError("validation measures rewriting");
    }

    @Override
    public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
      double time = seconds.apply(candidate.parameters(), instance.name());
      return time > limits.cutoff()
          ? new RunResult(RunStatus.TIMEOUT, limits.cutoff(), 0, false, "")
          : new RunResult(RunStatus.SAT, time, 0, true, "");
    }
  }
}
