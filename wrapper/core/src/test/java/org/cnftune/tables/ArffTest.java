package org.cnftune.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.runs.AslibDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffTest {
  private static final String HEADER =
      "% made by hand\n@relation r\n@attribute 'the name' string\n@ATTRIBUTE\ttime NUMERIC\n@Data\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("f"), text);
  }

  @Test
  void readsQuotesCommentsAndMissingValues() throws IOException {
    Arff arff =
        Arff.read(file(HEADER + "'a, \\'b\\'' , 1.5\n\n% note\n\"c\",?\n"), InputLimit.RUNS);
    assertThat(arff.attributes()).containsExactly("the name", "time");
    assertThat(arff.rows()).map(row -> row.text(0)).containsExactly("a, 'b'", "c");
    assertThat(arff.rows()).map(Arff.Row::line).containsExactly(6L, 9L);
    assertThat(arff.rows()).map(row -> row.missing(1)).containsExactly(false, true);
    assertThat(arff.rows().get(0).number(arff.column("TIME"))).isEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,2 | :6: has 3 values for 2 attributes",
        "\"a,1 | :6: a quoted value is not closed",
        "{0 a} | :6: sparse rows",
        "a,?   | :6: time:"
      })
  void refusesWithLineAndCause(String row, String message) {
    assertThatThrownBy(() -> Arff.read(file(HEADER + row), InputLimit.RUNS).rows().get(0).number(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsADescription() throws IOException {
    AslibDescription description =
        AslibDescription.read(
            file(
                """
                algorithm_cutoff_time: 1200
                default_steps: [cheap]
                feature_steps:
                  cheap: {provides: [variables, clauses]}
                  dear: {provides: [probes], requires: [cheap]}
                """));
    assertThat(description.cutoff()).hasValue(1200);
    assertThat(description.featureSteps()).containsOnlyKeys("cheap", "dear");
    assertThat(description.defaultFeatures()).containsExactly("variables", "clauses");
    assertThat(AslibDescription.read(file("algorithm_cutoff_time: '?'")).cutoff()).isEmpty();
  }

  @Test
  void aDescriptionCannotNameJavaClasses() {
    assertThatThrownBy(() -> AslibDescription.read(file("a: 1\nb: !!java.util.ArrayList []")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(":2: is not valid YAML");
  }
}
