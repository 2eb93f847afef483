package org.cnftune.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.app.cli.Faults.file;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.answer.SavedAnswers;
import org.cnftune.files.TextFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class UnmapTest {
  private static final String BOTH = "s SATISFIABLE\nv -1 2 3 4 0\ns SATISFIABLE\nv 1 -2 3 4 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "model.out, empty.map, model.out:2: the map does not fit this answer",
    "model.out, too-small.map, model.out:2: the map does not fit this answer",
    "model-cut-off.out, plain.map, model-cut-off.out:2: the model has no closing 0",
    "plain.cnf, plain.map, plain.cnf:1: this seems to be a formula",
    "plain.map, plain.map, plain.map:4: the model has no closing 0",
    "empty.map, plain.map, empty.map: holds no solver"
  })
  void anAnswerThatDoesNotFitIsRefused(String answer, String map, String message) {
    Cli run = Cli.run("unmap", file(answer), "--map", file(map));
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aCheckWithoutAModelFails() throws IOException {
    for (Path answer : new Path[] {file("no-model.out"), saved("s UNSATISFIABLE")}) {
      Cli run = unmap(answer, "--check=" + file("plain.cnf"));
      assertThat(run.err()).contains("nothing could be checked");
      assertThat(run.exit()).isEqualTo(1);
    }
  }

  @Test
  void eachModelIsMappedAndChecked() throws IOException {
    assertThat(unmap(file("two-models.out"))).isEqualTo(new Cli(0, BOTH, ""));
    assertThat(unmap(saved("c Answer: 1~v 1 2 3 -4 0~c Answer: 2~v 1 2~v -3 4 0~s SATISFIABLE")))
        .isEqualTo(new Cli(0, BOTH, ""));
    assertThat(unmap(saved(TextFile.read(file("two-models.out")) + "s UNSATISFIABLE")).out())
        .isEqualTo(BOTH + "s UNSATISFIABLE\n");
    assertThat(unmap(saved("v 1 2 3 4 0~v 1 2 -3 -4 0"), "--check=" + file("plain.cnf")).err())
        .contains("does not satisfy clause 1");
  }

  @Test
  void aMissingValueIsWrittenOnlyOnceItIsChecked() throws IOException {
    Path answer = saved("SAT~1 2 3 0");
    assertThat(unmap(answer).exit()).isEqualTo(2);
    assertThat(unmap(answer).out()).isEmpty();
    assertThat(unmap(answer).err()).contains("1 of the map's 4 variables have no value");
    assertThat(unmap(answer, "--check=" + file("plain.cnf")).out()).endsWith("v -1 2 3 4 0\n");
  }

  @Test
  void anAnswerOrAMapThatIsCutAnywhereGivesRightValuesOrARefusal() throws IOException {
    String answers = TextFile.read(file("two-models.out"));
    for (int length = 0; length < answers.length(); length++) {
      Cli run = unmap(saved(answers.substring(0, length)));
      assertThat(BOTH).startsWith(run.out());
      assertThat(run.err().contains("answer.out")).isEqualTo(run.exit() == 2);
    }
    String map = "1 1\n2 -2\n3 4\n4 3";
    for (int length = 0; length < map.length(); length++) {
      Path cut = Files.writeString(folder.resolve("cut.map"), map.substring(0, length));
      assertThat(Cli.run("unmap", file("model.out"), "--map", cut).exit()).isEqualTo(2);
    }
    Fuzz.run(
        folder.resolve("damaged.out"),
        answers.getBytes(UTF_8),
        1000,
        damaged -> SavedAnswers.read(damaged, TextFile.read(damaged), FormulaKind.CNF, 4));
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 0~d 1 2 0~-3, :3: the last step has no closing 0",
    "4 1 0 2 3 0, :1: is not a DRAT proof",
    "'', : is empty"
  })
  void aProofThatIsNotWholeIsRefused(String text, String message) throws IOException {
    Path out = folder.resolve("out.drat");
    assertThat(unmap(saved(text), "--proof=" + out).err()).contains("answer.out" + message);
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE"})
  void aTextProofIsReadHoweverItWasSaved(Charset encoding) throws IOException {
    Path in = Files.writeString(folder.resolve("in.drat"), "\uFEFF1 -2 0\r\n0\r\n", encoding);
    unmap(in, "--proof=" + folder.resolve("out.drat"));
    assertThat(folder.resolve("out.drat")).hasContent("4 -3 0\n0\n");
  }

  private static Cli unmap(Path answer) {
    return Cli.run("unmap", answer, "--map", file("plain.map"));
  }

  private static Cli unmap(Path answer, String option) {
    return Cli.run("unmap", answer, "--map", file("plain.map"), option);
  }

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("answer.out"), text.replace('~', '\n'));
  }
}
