package org.cnftune.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class AslibMeasureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "performance_measures: [cpu, runtime]~performance_type: [runtime, runtime] | 3",
        "performance_measures: runtime~performance_type: runtime~maximize: false | 2",
        "performance_measures: [PAR10] | 1"
      })
  void theNamedMeasureIsScored(String description, double seconds) throws IOException {
    assertThat(read(description).get(0).result().solverSeconds()).isEqualTo(seconds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "performance_measures: [PAR10]~performance_type: [solution_quality] | description.txt:3: performance_type is 'solution_quality'",
        "performance_measures: [accuracy] | description.txt:2: performance_measures is 'accuracy'",
        "performance_type: [runtime]~maximize: [true] | description.txt:3: maximize is 'true'",
        "performance_measures: [wall]~performance_type: [runtime] | has no @ATTRIBUTE wall"
      })
  void anythingButARuntimeIsRefused(String description, String message) {
    assertThatThrownBy(() -> read(description)).hasMessageContaining(message);
  }

  private List<RunRecord> read(String description) throws IOException {
    Files.writeString(
        folder.resolve("description.txt"),
        "algorithm_cutoff_time: 9\n" + description.replace('~', '\n'));
    Files.writeString(
        folder.resolve("algorithm_runs.arff"),
        "instance_id algorithm PAR10 runtime cpu runstatus"
                .replaceAll("(\\w+) ?", "@ATTRIBUTE $1 STRING\n")
            + "@DATA\nf,a,1,2,3,ok\n");
    return RunTable.read(folder, OptionalDouble.empty());
  }
}
