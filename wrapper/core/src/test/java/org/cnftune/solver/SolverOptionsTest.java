package org.cnftune.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SolverOptionsTest {
  private static final Limits LIMITS = new Limits(10, 4096);

  @ParameterizedTest
  @CsvSource({
    "sat4j, restarts, glucose",
    "cadical, preset, default",
    "minisat, var-decay, 0.95",
    "cryptominisat, rstfirst, 100",
    "picosat, i, 2",
    "kissat, eliminate, 1",
    "glucose, K, 0.8",
    "lingeling, plain, 0"
  })
  void aSolverListsOptionsOfItsSearchAndAnswersWithEachChoiceAndEachEndOfARange(
      String name, String known, String standard) {
    if (!name.equals(Solver.BUILT_IN)) {
      Outside.program(name.replace("cryptominisat", "cryptominisat5"));
    }
    Solver solver = Solver.of(name);
    List<SolverOption> options = solver.options();
    assertThat(options)
        .anyMatch(each -> each.name().equals(known) && each.defaultValue().equals(standard));
    assertThat(options)
        .map(SolverOption::name)
        .doesNotHaveDuplicates()
        .doesNotContain(
            "quiet",
            "verb",
            "verbose",
            "seed",
            "rnd-seed",
            "check",
            "binary",
            "threads",
            "cpu-lim");
    Formula satisfiable = Family.FACTORING.generate(5, 1);
    for (SolverOption option : options) {
      for (String value : option.choices().isEmpty() ? ends(option) : option.choices()) {
        if (!value.equals(option.defaultValue())) {
          Configuration one = new Configuration(Ordering.ORIGINAL, Map.of(option.name(), value));
          assertThat(new Attempt(solver, one, 1, LIMITS).on(satisfiable).model())
              .as("%s=%s", option.name(), value)
              .isPresent();
        }
      }
    }
  }

  /** The ends of the range that a search uses, which lies within a factor of 100 of the default. */
  private static List<String> ends(SolverOption option) {
    double standard = Double.parseDouble(option.defaultValue());
    return Stream.of(
            Math.max(option.low(), Math.min(standard, standard / 100)),
            Math.min(option.high(), standard > 0 ? 100 * standard : 100))
        .map(end -> option.whole() ? Long.toString((long) Math.ceil(end)) : end.toString())
        .toList();
  }

  @Test
  void aPresetComesFirstDefaultsDoNotUndoItAndPicosatGetsItsOwnForm() {
    Outside.program("cadical");
    Outside.program("picosat");
    assertThat(
            Solver.of("cadical")
                .command(Map.of("elim", "1", "phase", "0", "preset", "plain"), false))
        .endsWith("--plain", "--phase=0", "{cnf}");
    assertThat(Solver.of("picosat").command(Map.of("i", "0"), false)).endsWith("-i", "0", "{cnf}");
  }

  @Test
  void aSeedMattersOnlyWhereSomethingDrawsOnIt() {
    Outside.program("minisat");
    assertThat(Solver.of("minisat").usesSeed(Map.of("luby", "off"))).isFalse();
    assertThat(Solver.of("minisat").usesSeed(Map.of("rnd-init", "on"))).isTrue();
    assertThat(Solver.of("true {cnf}").usesSeed(Map.of())).isFalse();
    assertThat(Solver.of("true {seed} {cnf}").usesSeed(Map.of())).isTrue();
  }

  @Test
  void sat4jNamesWhatItTakes() {
    Solver sat4j = Solver.of(Solver.BUILT_IN);
    assertThatThrownBy(() -> sat4j.requireOptions(Map.of("restart", "luby")))
        .hasMessageContaining("'restarts'");
    assertThatThrownBy(() -> sat4j.requireOptions(Map.of("decay", "2")))
        .hasMessageContaining("0.5 to 0.999");
  }
}
