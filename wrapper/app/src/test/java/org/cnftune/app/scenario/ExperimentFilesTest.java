package org.cnftune.app.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.smac.Pcs;
import org.cnftune.files.TextFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Space;
import org.cnftune.solver.Instance;
import org.cnftune.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ExperimentFilesTest {
  private static final String SCENARIO =
      "# note\n\nalgo-exec = run --x=1\nCutoffTime=2.5 # s\nwallclock-limit = 60\ncutoff_length = max\nrungroup = a\n";
  private static final String LIST =
      "Instance\n\na b.cnf\n7 c.cnf UNSAT\n8 c.cnf UNSAT\n\"9\",\"a,b; $(x).cnf\",\"10\"\n1 2.cnf\n";
  private static final String PCS =
      "luby {on, off} [on] # kind\n\trfirst [10, 1000] [100]il\ndecay real [0.5, 1] [0.95]\nrfirst | luby in {on}\n{luby=off, decay=0.5}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void filesReadTheSameHoweverTheyWereSaved(String encoding) throws IOException {
    Scenario scenario = Scenario.read(saved("s.txt", SCENARIO, encoding));
    assertThat(scenario.text(Key.ALGO)).contains("run --x=1");
    assertThat(scenario.number(Key.CUTOFF)).contains(2.5);
    assertThat(scenario.unhonoured())
        .hasSize(2)
        .first()
        .asString()
        .endsWith(":6: cnftune does not honour the key 'cutoff_length'");

    makeInstances();
    assertThat(Instances.load(saved("list.txt", LIST, encoding)))
        .extracting(Instance::name, Instance::specifics, Instance::seeds)
        .containsExactly(
            tuple("a b.cnf", "0", List.of()),
            tuple("c.cnf", "UNSAT", List.of(7L, 8L)),
            tuple("a,b; $(x).cnf", "10", List.of(9L)),
            tuple("1 2.cnf", "0", List.of()));

    assertThat(Pcs.parse("p", TextFile.read(saved("p.pcs", PCS, encoding))).ranges())
        .extracting(Pcs.Range::name, Pcs.Range::standard, Pcs.Range::logScale)
        .containsExactly(
            tuple("luby", "on", false),
            tuple("rfirst", "100", true),
            tuple("decay", "0.95", false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "~cutof_time = 5 | s.txt:2: unknown key 'cutof_time'; did you mean 'cutoff_time'?",
        "cutoff_time = 2,5 | s.txt:1: cutoff_time = 2,5: must be a positive number",
        "cutoff_time = 1~cutoffTime = 2 | s.txt:2: cutoffTime is set in line 1 too",
        "cutoff_time | s.txt:1: expected 'key = value'"
      })
  void aFaultyScenarioIsExplained(String text, String message) throws IOException {
    Path file = saved("s.txt", text.replace('~', '\n'), "UTF-8");
    assertThatThrownBy(() -> Scenario.read(file).number(Key.CUTOFF)).hasMessageContaining(message);
  }

  @Test
  void aMissingInstanceAndAFaultyRangeAreFoundByLine() throws IOException {
    Path list = saved("list.txt", "\ngone.cnf\n", "UTF-8");
    assertThatThrownBy(() -> Instances.load(list))
        .hasMessageContaining("list.txt:2: no such instance");
    assertThatThrownBy(() -> Pcs.parse("p.pcs", "b | a in {x}\na {x, y} [x]\nb [0, 1] [7]\n"))
        .hasMessageStartingWith("p.pcs:3:");
    Path legacy =
        Files.write(folder.resolve("old.txt"), "absent-résumé-été.cnf\n".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> Instances.load(legacy)).hasMessageContaining("absent-résumé-été.cnf");
  }

  @Test
  void aSolversSpaceJoinsTheOrderingsWithItsConditions() {
    Pcs joined =
        Pcs.parse("p", Space.FULL.pcs(FormulaKind.CNF) + Pcs.parse("p", PCS).withPrefix("solver_"));
    assertThat(joined.allows(Map.of("solver_luby", "off", "polarity", "flip"))).isTrue();
    assertThat(joined.allows(Map.of("solver_luby", "off", "solver_decay", "0.5"))).isFalse();
    assertThat(joined.allows(Map.of("luby", "off"))).isFalse();
  }

  @Test
  void anyBytesGiveAResultOrAClearError() throws IOException {
    makeInstances();
    Fuzz.run(
        folder.resolve("s.txt"),
        SCENARIO.getBytes(UTF_8),
        800,
        file -> Scenario.read(file).number(Key.CUTOFF));
    Fuzz.run(folder.resolve("list.txt"), LIST.getBytes(UTF_8), 800, Instances::load);
    Fuzz.run(
        folder.resolve("p.pcs"),
        PCS.getBytes(UTF_8),
        400,
        file -> Pcs.parse(file, TextFile.read(file)));
  }

  @Test
  void budgetsHaveUnits() {
    assertThat(List.of("90s", "10m", "1.5h", "5d", "7"))
        .map(Duration::seconds)
        .containsExactly(90.0, 600.0, 5400.0, 432_000.0, 7.0);
    assertThatThrownBy(() -> Duration.seconds("soon")).hasMessageContaining("90s");
  }

  private void makeInstances() throws IOException {
    for (String name : List.of("a b.cnf", "c.cnf", "a,b; $(x).cnf", "1 2.cnf")) {
      Files.createFile(folder.resolve(name));
    }
  }

  private Path saved(String name, String text, String encoding) throws IOException {
    return Files.writeString(
        folder.resolve(name), "\uFEFF" + text.replace("\n", "\r\n"), Charset.forName(encoding));
  }
}
