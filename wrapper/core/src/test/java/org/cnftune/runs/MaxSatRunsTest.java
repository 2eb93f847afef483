package org.cnftune.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.cnftune.score.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class MaxSatRunsTest {
  @TempDir Path folder;

  @Test
  void onlyAnUnbeatenOptimumAndUnsatCountAsSolved() throws IOException {
    List<RunRecord> runs =
        read(
            "f,a,OPTIMUM,1,9223372036854775806",
            "f,b,OPTIMUM FOUND,1,9223372036854775807",
            "g,a,SAT,1,4",
            "g,b,OPTIMUM,1,5",
            "h,a,UNSAT,1,",
            "h,b,TIMEOUT,9,");
    assertThat(runs).map(RunRecord::solved).containsExactly(true, false, false, false, true, false);
    assertThat(runs.get(3).result().note())
        .isEqualTo("wrong answer: an optimum of 5, but another run found the cost 4");
    assertThat(Scores.of(runs).cautions()).anyMatch(caution -> caution.contains("wrongly"));

    RunTable.write(folder.resolve("again.csv"), runs);
    assertThat(RunTable.read(folder.resolve("again.csv"), OptionalDouble.empty())).isEqualTo(runs);
  }

  @Test
  void aCostThatASpreadsheetHasReformattedIsRefused() {
    assertThatThrownBy(() -> read("f,a,OPTIMUM,1,9.2E+18"))
        .hasMessageContaining("runs.csv:2: the cost '9.2E+18' is not a whole number");
    assertThatThrownBy(() -> read("f,a,OPTIMUM,1,2.000")).hasMessageContaining("thousands");
  }

  @Test
  void aTableOfSatRunsKeepsItsMeaningEvenWithAColumnOfThatName() throws IOException {
    List<RunRecord> runs = read("f.cnf,a,SAT,1,0.37");
    assertThat(runs.get(0).solved()).isTrue();
    RunTable.write(folder.resolve("again.csv"), runs);
    assertThat(folder.resolve("again.csv")).content().doesNotContain("cost");
  }

  private List<RunRecord> read(String... rows) throws IOException {
    String text = "instance,system,status,seconds,cost\n" + String.join("\n", rows);
    return RunTable.read(Files.writeString(folder.resolve("runs.csv"), text), OptionalDouble.of(9));
  }
}
