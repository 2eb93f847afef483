package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.features.Features;
import org.cnftune.input.InputLimit;
import org.cnftune.tables.Csv;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesCommandTest {
  @TempDir Path folder;
  private Path gate;

  @BeforeEach
  void writeFormulas() throws IOException {
    gate = Files.writeString(folder.resolve("a, b.cnf"), "p cnf 3 3\n1 -2 -3 0\n-1 2 0\n-1 3 0\n");
    Files.writeString(folder.resolve("wide.cnf"), "p cnf 1000 1\n1 1000 0\n");
  }

  @Test
  void writesAHeaderAndARowOfExactValuesPerFormula() {
    Path output = folder.resolve("features.csv");
    assertThat(Cli.run("features", folder, "-o", output).exit()).isZero();
    Csv table = Csv.read(output, InputLimit.RUNS);
    assertThat(table.header()).startsWith("instance").containsSequence(Features.standard().names());
    assertThat(table.rows()).hasSize(2);
    Csv.Row row = table.rows().get(0);
    assertThat(row.text(0)).isEqualTo(gate.toString());
    assertThat(IntStream.range(1, table.header().size()).mapToDouble(row::number).toArray())
        .isEqualTo(Features.standard().of(Dimacs.read(gate)).orElseThrow());
  }

  @Test
  void addsTheCostlyGraphsOnlyOnRequest() {
    assertThat(Cli.run("features", gate).out()).doesNotContain("resolution_degree_mean");
    assertThat(Cli.run("features", gate, "--clause-graphs").out())
        .contains("resolution_degree_mean");
  }

  @Test
  void leavesOutAFormulaOverBudgetAndFails() {
    Cli result = Cli.run("features", "--instances", folder, "--budget", 5000);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).contains("\n\"a, b.cnf\",3,").doesNotContain("wide.cnf");
    assertThat(result.err()).contains("wide.cnf: left out");
  }

  @Test
  void refusesBadUsageAndKeepsTheFormula() {
    assertThat(Cli.run("features").exit()).isEqualTo(2);
    assertThat(Cli.run("features", gate, "--budget", 0).exit()).isEqualTo(2);
    assertThat(Cli.run("features", folder.resolve("absent")).err()).contains("no such file");
    assertThat(Cli.run("features", folder, "-o", gate).exit()).isEqualTo(2);
    assertThat(gate).content().startsWith("p cnf");
  }
}
