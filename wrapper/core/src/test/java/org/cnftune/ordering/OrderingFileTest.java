package org.cnftune.ordering;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.cnftune.input.InputException;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Fuzz;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class OrderingFileTest {
  private static final Path FIXTURE =
      Outside.home().resolve("wrapper/core/src/test/resources/org/cnftune/ordering/format-1.json");
  private static final String TRAJECTORY =
      """
      "CPU Time Used","Estimated Training Performance","Wallclock Time","Incumbent ID","Automatic Configurator (CPU) Time","Configuration..."
      0.0, 1.7976931348623157E308, 0.0, 1, 0.0, clause_size='0.0', sort_literals='off'
      9.5, 0.25, 11.0, 7, 1.5, clause_size='-1.0E-4', sort_literals='on'
      """;

  @TempDir Path folder;

  @Test
  void format1KeepsOpeningHoweverItIsSaved() throws IOException {
    Map<String, String> parameters =
        Map.of(
            "literal_occurrences",
            "10",
            "variable_order",
            "score",
            "polarity",
            "flip",
            "solver_elim",
            "false");
    OrderingFile expected = new OrderingFile(Configuration.of(parameters), Optional.of("cadical"));
    assertThat(OrderingFile.read(FIXTURE)).isEqualTo(expected);
    String windows = "\uFEFF" + Files.readString(FIXTURE).replace("\n", "\r\n");
    assertThat(OrderingFile.read(Files.writeString(folder.resolve("a.json"), windows, UTF_16LE)))
        .isEqualTo(expected);
    assertThat(OrderingFile.read(Files.writeString(folder.resolve("b.json"), windows)))
        .isEqualTo(expected);
  }

  @Test
  void whatIsWrittenReadsBackExactly() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      OrderingFile file =
          new OrderingFile(
              Configuration.of(Formulas.parameters(random, Space.FULL)), Optional.empty());
      file.write(folder.resolve("o.json"), Map.of("seed", round));
      assertThat(OrderingFile.read(folder.resolve("o.json"))).isEqualTo(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TRAJECTORY,
        "-clause_size '-1.0E-4' -sort_literals 'on'",
        "# Best configurations as commandlines\n12  -clause_size -0.0001 -sort_literals on",
        "# Iteration: 1\n|x| 1| 5|\n# Best configurations as commandlines\n3 -clause_size -1e-04 -sort_literals on\n1 -clause_size 2\n",
        "9.5, 0.25, 11.0, 7, 1.5, clause_size='-0.0001',sort_literals=''on''\n",
        "{\"cpu_time\": 0, \"incumbent\": {}}\n{\"cpu_time\": 1, \"cost\": Infinity, \"incumbent\": {\"clause_size\": -0.0001, \"sort_literals\": \"on\"}}",
        "{\"cpu_time\": 1, \"incumbent\": [\"clause_size='-0.0001'\", \"sort_literals=''on''\"]}",
        "// mine\n{\"format\": 1, /* so far */ \"parameters\": {\"clause_size\": -1e-4, \"sort_literals\": \"on\",}}"
      })
  void readsWhatConfiguratorsLeaveBehind(String text) throws IOException {
    assertThat(
            OrderingFile.read(Files.writeString(folder.resolve("left.txt"), text))
                .configuration()
                .parameters())
        .isEqualTo(Map.of("clause_size", "-0.0001", "sort_literals", "on"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{\"format\": 2, \"parameters\": {}} | has format 2",
        "{\"parameters\": {}} | lacks its version",
        "{\"format\": 1,~\"paramters\": {}} | :2: unknown key 'paramters'; did you mean 'parameters'",
        "{\"format\": 1, \"parameters\": {~~\"clause_sizes\": 1}} | :3: unknown parameter",
        "{\"format\": 1, \"parameters\": {\"clause_size\": 1,~\"clause_size\": 2}} | :2: is not valid JSON: the key 'clause_size' is given twice",
        "{\"format\": 1,~'parameters': {}} | :2: is not valid JSON: check the commas",
        "{\"format\": 1,~\"parameters\": { | :2: is not valid JSON: it ends too early",
        "9.5, 0.25, 11.0, 7, 1.5, clause_size='1', sort_lit | cut off"
      })
  void aFaultIsNamedWithItsLine(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("o.json"), text.replace('~', '\n'));
    assertThatThrownBy(() -> OrderingFile.read(file))
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @Test
  void theChoiceAmongElitesIsNotedAndAJointSpaceNamesItsSolver() throws IOException {
    List<String> notes = new ArrayList<>();
    Path elites =
        Files.writeString(
            folder.resolve("elites.txt"),
            "31 -solver minisat -minisat.luby off -cadical.elim false\n12 -solver cadical\n");
    assertThat(OrderingFile.read(elites, notes::add))
        .isEqualTo(
            new OrderingFile(
                Configuration.of(Map.of("solver_luby", "off")), Optional.of("minisat")));
    assertThat(notes).containsExactly(elites + ":1: of irace's elites, the first is used");
  }

  @Test
  void aFileCutAnywhereGivesAnIncumbentOrARefusal() throws IOException {
    Path file = folder.resolve("cut");
    OrderingFile last = OrderingFile.read(Files.writeString(file, TRAJECTORY));
    for (String whole : List.of(TRAJECTORY, Files.readString(FIXTURE).strip())) {
      for (int length = whole.indexOf("9.5") + 1; length < whole.length(); length++) {
        try {
          assertThat(OrderingFile.read(Files.writeString(file, whole.substring(0, length))))
              .isEqualTo(last);
        } catch (InputException e) {
          assertThat(e).hasMessageStartingWith(file.toString());
        }
      }
    }
  }

  @Test
  void anyBytesGiveAnOrderingOrAClearError() throws IOException {
    Fuzz.run(folder.resolve("o.json"), Files.readAllBytes(FIXTURE), 1500, OrderingFile::read);
    Fuzz.run(folder.resolve("traj.txt"), TRAJECTORY.getBytes(UTF_8), 500, OrderingFile::read);
  }
}
