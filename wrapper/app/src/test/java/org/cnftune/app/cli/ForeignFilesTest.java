package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.app.cli.Faults.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ForeignFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "glued-comment.cnf | ~2 1 0~-2 1 0~",
        "zero-padded.cnf.gz | p cnf 4 3~4 3 0~-3 2 0~-4 -2 1 0~",
        "names-cnfgen.cnf | c varname 3 left~c varname 2 right~c varname 1 carry~",
        "names-cbmc.cnf | c main::1::count!0@1#2 4 3 FALSE -2~c main::1::flag!0@1#1 1~",
        "names-bc2cnf.cnf | c door_open <-> 3~c alarm <-> -1~",
        "prose-with-numbers.cnf | c 2 more clauses were added for the border~c 3 colours, 4 vertices~"
      })
  void aFormulaIsReadAndItsCommentsStayTrue(String name, String expected) {
    Cli run = Cli.run("reorder", file(name), "--set", "variable_order=reverse");
    assertThat(run.out()).contains(expected.replace('~', '\n'));
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ordering-with-comment.json, -clause_size 10",
    "irace-elites.txt, -variable_order locality -polarity flip"
  })
  void anOrderingIsReadAsItWasLeft(String name, String flags) {
    assertThat(Cli.run("reorder", file("plain.cnf"), "--ordering", file(name)).out())
        .startsWith("p cnf")
        .isEqualTo(Cli.run("reorder", file("plain.cnf"), "--ordering", flags).out());
  }

  @Test
  void noCommentIsLeftPointingAtAnotherVariable() throws IOException {
    Path doubtful =
        Files.writeString(folder.resolve("a.cnf"), "c inputs 1 2\np cnf 3 1\nc ind 1 0\n1 2 3 0\n");

    assertThat(Cli.run("reorder", doubtful, "--set", "variable_order=reverse").out())
        .isEqualTo("c in the original numbering: inputs 1 2\np cnf 3 1\nc ind 3 0\n3 2 1 0\n");
    assertThat(
            Cli.run("reorder", file("plural-names.cnf"), "--set", "variable_order=reverse").out())
        .startsWith("c 6 root\nc 5 usb\nc 4 drivers\nc 3 sensors\nc 2 modules\np cnf 6 2\n");
  }

  @Test
  void oneBrokenFormulaCostsOnlyItsOwnFeatures() throws IOException {
    Files.copy(file("plain.cnf"), folder.resolve("a.cnf"));
    Files.writeString(folder.resolve("b.cnf"), "p cnf 2 2\n1 x 0\n");
    Files.copy(file("plain.cnf"), folder.resolve("c.cnf"));
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    Cli run = Cli.run("features", folder);
    assertThat(run.out()).hasLineCount(3).contains("a.cnf,", "c.cnf,");
    assertThat(run.err()).contains("b.cnf:2:");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(Cli.run("features", folder, "-o", folder.resolve("gone/f.csv")).err())
        .contains("its folder does not exist")
        .doesNotContain("b.cnf");
  }

  @Test
  void aMapIsNotReplacedIfItsFormulaCannotBeWritten() throws IOException {
    Path map = Files.writeString(folder.resolve("g.map"), "1 1\n");
    Cli run =
        Cli.run("reorder", file("plain.cnf"), "-o", folder.resolve("gone/g.cnf"), "--map", map);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(map).hasContent("1 1\n");
  }
}
