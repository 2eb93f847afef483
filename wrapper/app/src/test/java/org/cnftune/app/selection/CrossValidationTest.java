package org.cnftune.app.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.cli.Cli;
import org.cnftune.input.InputException;
import org.cnftune.testing.LongTest;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrossValidationTest {
  private static final String RUNS = "algorithm_runs.arff";
  private static final String FEATURES = "feature_values.arff";

  @TempDir Path folder;

  /** Only "a" solves the even instances, in 1 s, and only "b" the odd ones, in 2 s. */
  @BeforeEach
  void writeScenario() throws IOException {
    Files.writeString(
        folder.resolve("description.txt"),
        """
        algorithm_cutoff_time: 10
        default_steps: [cheap]
        feature_steps:
          cheap: {provides: [parity]}
          costly: {provides: [oracle]}
        """);
    arff(
        RUNS,
        "algorithm runtime runstatus",
        i ->
            i % 2 == 0
                ? "i" + i + ",1,a,1,ok\ni" + i + ",1,b,?,crash"
                : "i" + i + ",1,a,0.5,memout\ni" + i + ",1,b,2,ok");
    arff(FEATURES, "parity oracle", i -> "i" + i + ",1," + i % 2 + "," + i % 2);
    arff("cv.arff", "fold", i -> "i" + i + ",1," + i / 12);
  }

  @Test
  void reachesTheVirtualBestWhenAFeatureTellsAll() throws IOException {
    JsonNode result = json(folder, "auto");
    assertThat(result.get("par10").asDouble()).isEqualTo(1.5);
    assertThat(result.get("virtual_best_par10").asDouble()).isEqualTo(1.5);
    assertThat(result.get("single_best_par10").asDouble()).isEqualTo(50.5);
    assertThat(Cli.run("select", "cross-validate", folder).out())
        .containsPattern("selector \\(auto\\) +1.500");
  }

  @Test
  void usesOnlyTheDefaultSteps() throws IOException {
    arff(FEATURES, "parity oracle", i -> "i" + i + ",1,?," + i % 2);
    assertThat(json(folder, "auto").get("par10").asDouble()).isEqualTo(50.5);
  }

  @Test
  void learnsNothingFromTheHeldOutFold() throws IOException {
    arff("cv.arff", "fold", i -> "i" + i + ",1," + i % 2);
    assertThat(json(folder, "auto").get("par10").asDouble()).isEqualTo(100);
  }

  @Test
  void averagesRepetitionsAndSaysWhatIsMissing() throws IOException {
    edit(RUNS, text -> text.replace("i0,1,b,?,crash\n", "") + "\ni1,2,b,4,ok\nextra,1,a,1,ok");
    edit(FEATURES, text -> text.replace("i2,1,0,0\n", "") + "\ni1,2,NA,1\ni3,2,3,1");
    arff("cv.arff", "fold", i -> "i" + i + ",1," + i / 12 + "\ni" + i + ",2," + i / 8);
    JsonNode result = json(folder, "cost");
    assertThat(result.get("folds").asInt()).isEqualTo(5);
    assertThat(result.get("virtual_best_par10").asDouble()).isCloseTo(1.5 + 1 / 24.0, within(1e-9));
    assertThat(Cli.run("select", "cross-validate", folder, "--mode", "global").err())
        .contains("they are missing: 2", "no runs or no fold: 1", "have no features: 1");
  }

  @Test
  void namesTheFileAndLineOfAFlaw() throws IOException {
    edit(FEATURES, text -> text.replace("i1,1,1", "i1,1,one"));
    Cli refused = Cli.run("select", "cross-validate", folder);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(FEATURES + ":8: parity");
    arff("cv.arff", "fold", i -> "i" + i + ",1,1\ni0,1,2");
    assertThat(Cli.run("select", "cross-validate", folder).err()).contains("i0 is in two folds");
  }

  @Test
  void readsOrRefusesDamagedScenarios() throws IOException {
    Random random = new Random(1);
    List<String> files = List.of("description.txt", RUNS, FEATURES, "cv.arff");
    List<String> scraps = List.of("", ",", "?", "\n", "-", "1e308", "'", "[", "%", "@data\n", ": ");
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      Path file = folder.resolve(files.get(round % files.size()));
      String sound = Files.readString(file);
      int at = random.nextInt(sound.length());
      String scrap = scraps.get(random.nextInt(scraps.size()));
      Files.writeString(file, new StringBuilder(sound).replace(at, at + random.nextInt(6), scrap));
      try {
        assertThat(AslibScenario.read(folder, warning -> {}).data().rows())
            .isNotEmpty()
            .allSatisfy(row -> assertThat(row.bestCost()).isBetween(0.0, 1e16));
      } catch (InputException e) {
        refused++;
      }
      Files.writeString(file, sound);
    }
    assertThat(refused).isBetween(50, 190);
  }

  @Test
  @LongTest
  void reproducesThePublishedBaselinesAndBeatsThePublishedForest() throws IOException {
    JsonNode result = json(Outside.shared("data/aslib/SAT11-RAND"), "cost");
    assertThat(result.get("single_best_par10").asDouble()).isCloseTo(19916.356, within(0.001));
    assertThat(result.get("virtual_best_par10").asDouble()).isCloseTo(9186.441, within(0.001));
    assertThat(result.get("par10").asDouble()).isBetween(9186.441, 10499.848);
  }

  private static JsonNode json(Path scenario, String mode) throws IOException {
    Cli result = Cli.run("select", "cross-validate", scenario, "--json", "--mode", mode);
    assertThat(result.exit()).as(result.err()).isZero();
    return new ObjectMapper().readTree(result.out());
  }

  private void arff(String name, String attributes, IntFunction<String> rows) throws IOException {
    Files.writeString(
        folder.resolve(name),
        "@relation r\n"
            + ("instance_id repetition " + attributes)
                .replaceAll("(\\w+) ?", "@attribute $1 string\n")
            + IntStream.range(0, 24)
                .mapToObj(rows)
                .collect(Collectors.joining("\n", "@data\n", "")));
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    Files.writeString(folder.resolve(name), change.apply(Files.readString(folder.resolve(name))));
  }
}
