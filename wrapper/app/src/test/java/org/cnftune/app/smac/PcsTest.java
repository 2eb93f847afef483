package org.cnftune.app.smac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration.ParameterStringFormat;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfigurationSpace;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.files.TextFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Space;
import org.cnftune.testing.Fuzz;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PcsTest {
  private static final String AWKWARD =
      """
      level ordinal {low, medium, high} [low]
      size ordinal {10, 100, 1000} [100]
      var-decay [0.1234567, 0.1234599] [0.1234588]
      wide real [-1000, 3] [0]
      tiny (0, 1] [0.5]l
      a real [0.5, 0.50004] [0.5]
      b real [0, 1] [0.75]
      Conditionals:
      tiny|level>low&&size in{10,100} || wide<-5
      Forbidden:
      {level=high,size=10}
      {a>=b}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x{true,false}[true] | true false | true | false",
        "x categorical{ a , b }[ b ] | a b | b | false",
        "x ordinal {low, medium, high} [low] | low medium high | low | false",
        "x (0,1000] [2]i | 1 1000 | 2 | false",
        "x [1, 2147483647] [300]il | 1 2147483647 | 300 | true",
        "x [1,10)[2] l i | 1 9 | 2 | true",
        "x integer[1, 1e3][1e1]log | 1 1000 | 10 | true",
        "x real (0, 1) [0.123456789] | 0.000001 0.999999 | 0.123456789 | false"
      })
  void aRangeDescribesEachKindOfParameter(
      String line, String extremes, String standard, boolean logScale) {
    Pcs.Range range = Pcs.parse("p", line).ranges().get(0);
    assertThat(String.join(" ", range.extremes())).isEqualTo(extremes);
    assertThat(range.standard()).isEqualTo(standard);
    assertThat(range.logScale()).isEqualTo(logScale);
  }

  @Test
  void theFilesOfOtherProjectsAreRead() {
    assertThat(read("tight-and-open.pcs").ranges())
        .map(Pcs.Range::extremes)
        .containsExactly(List.of("true", "false"), List.of("1", "1000"));
    assertThat(read("int-max.pcs").ranges().get(0).extremes()).endsWith("2147483647");
    for (String prefix : List.of("solver_", "cadical.")) {
      Pcs joined =
          Pcs.parse(
              "p",
              Space.FULL.pcs(FormulaKind.CNF)
                  + read("forbidden-expression.pcs").withPrefix(prefix));
      assertThat(joined.allows(Map.of(prefix + "restartint", "300"))).isTrue();
      assertThat(joined.allows(Map.of(prefix + "restartint", "301"))).isFalse();
    }
  }

  @Test
  void aPrefixGoesBeforeNamesAndNotBeforeValues() {
    assertThat(
            Pcs.parse("p", "a {a, b} [a]\nb {a, b} [a]\nb | a == b\n{a=b, b=b}").withPrefix("s_"))
        .endsWith("s_b | s_a == b\n{s_a=b, s_b=b}\n");
  }

  @Test
  void smacSearchesTheSameSpaceAsIfItHadReadTheFile() {
    String text = Space.FULL.pcs(FormulaKind.CNF);
    ParameterConfigurationSpace ours = Pcs.parse("p", text).space();
    ParameterConfigurationSpace direct = new ParameterConfigurationSpace(new StringReader(text));
    for (int seed = 0; seed < 50; seed++) {
      assertThat(spelled(ours.getRandomParameterConfiguration(new Random(seed))))
          .isEqualTo(spelled(direct.getRandomParameterConfiguration(new Random(seed))));
    }
  }

  @Test
  void whateverSmacProposesIsAllowedAndReadsBackTheSame() {
    Pcs pcs = Pcs.parse("p", AWKWARD);
    assertThat(pcs.values(pcs.space().getDefaultConfiguration()))
        .containsEntry("wide", "0")
        .containsEntry("var-decay", "0.1234588");
    assertThat(pcs.allows(Map.of("wide", "0.00000001", "level", "high"))).isTrue();
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Map<String, String> values = pcs.values(pcs.space().getRandomParameterConfiguration(random));
      ParameterConfiguration again =
          pcs.space()
              .getParameterConfigurationFromString(
                  spelled(pcs.configuration(values).orElseThrow()),
                  ParameterStringFormat.NODB_SYNTAX);
      assertThat(pcs.values(again)).isEqualTo(values);
    }
  }

  @Test
  void roundingLeavesNeitherTheRangeNorTheAllowedPart() {
    Pcs pcs = Pcs.parse("p", "a [0, 0.9999999] [0]\nb [0, 1] [0.9]\nc [0, 1] [0]\n{ c >= b }");
    for (Map<String, String> near :
        List.of(Map.of("a", "0.9999998"), Map.of("b", "0.5000002", "c", "0.5000001"))) {
      assertThat(pcs.allows(pcs.values(pcs.configuration(near).orElseThrow()))).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "b [0, 1] [7]; p:2: the default 7 is outside the range",
        "b [0, 9] [1]l; p:2: a log scale needs a range above 0",
        "b [0, inf] [1]; p:2: 'inf' is no finite number",
        "a [0, 1] [0]; p:2: a is declared in line 1 too",
        "b {x} [x]~b | a == z; p:3: 'z' is no value of a",
        "b {x} [x]~b | a == x~a | b == x; p:4: the conditions form a cycle",
        "{a=x}; p:2: this forbids the default",
        "{a == nonesuch}; p:2: this is no expression"
      })
  void aFaultIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> Pcs.parse("p", "a {x, y} [x]\n" + lines.replace('~', '\n')))
        .hasMessageStartingWith(message);
  }

  @Test
  void aDamagedSpaceIsRefusedOrAllowsItsOwnDefaults() throws IOException {
    Fuzz.run(
        folder.resolve("p.pcs"),
        AWKWARD.getBytes(UTF_8),
        600,
        file -> {
          Pcs pcs = Pcs.parse(file, TextFile.read(file));
          assertThat(pcs.allows(pcs.values(pcs.space().getDefaultConfiguration()))).isTrue();
          assertThat(Pcs.parse("again", pcs.withPrefix("")).ranges()).isEqualTo(pcs.ranges());
        });
  }

  @Test
  void aSearchOverOrdinalWordsEndsWithAVerdict() throws IOException {
    Cli.run("generate", "ordering", "--size", 5, "--count", 8, "--out", folder.resolve("in"));
    Path solver = Scripts.write(folder.resolve("solver"), "exit 20");
    Cli run =
        Cli.run(
            "tune",
            "--instances=" + folder.resolve("in"),
            "--solver=" + solver,
            "--solver-pcs=" + Faults.file("ordinal-words.pcs"),
            "--budget=2s",
            "--out=" + folder.resolve("out"));
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(folder.resolve("out/summary.json")).content().contains("verdict");
    assertThat(folder.resolve("out/report.html")).exists();
  }

  private static String spelled(ParameterConfiguration configuration) {
    return configuration.getFormattedParameterString(ParameterStringFormat.NODB_SYNTAX);
  }

  private static Pcs read(String name) {
    return Pcs.parse(name, TextFile.read(Faults.file(name)));
  }
}
