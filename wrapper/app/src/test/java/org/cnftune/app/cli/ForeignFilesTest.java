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
  void doubtfulCommentsGetOneWarning() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    for (String name : new String[] {"a.cnf", "b.cnf"}) {
      Files.writeString(in.resolve(name), "c inputs 1 2\nc output 3\np cnf 3 1\n1 2 3 0\n");
    }
    Cli run = Cli.run("reorder", in, "-o", folder.resolve("out"), "--set", "polarity=flip");
    assertThat(run.err()).hasLineCount(1).contains("a.cnf", "'c inputs 1 2'");
    assertThat(run.exit()).isZero();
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
