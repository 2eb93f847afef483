package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.cnftune.files.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CutAndOverwrittenFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"cut-after-a-clause.cnf", "cut-in-a-literal.cnf", "cut-second-frame.wcnf.zst"})
  void everyCommandRefusesAFormulaThatMayBeCutShort(String name) {
    Path cut = Faults.file(name);
    Path out = folder.resolve("out");
    for (Cli run :
        List.of(
            Cli.run("solve", cut),
            Cli.run("reorder", cut),
            Cli.run("features", cut),
            Cli.run("evaluate", "--instances", cut, "--out", out),
            Cli.run("tune", "--instances", cut, "--out", out))) {
      assertThat(run.exit()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).contains(name, " cut ");
    }
    assertThat(Cli.run("wrapper", cut, 0, 5, -1, 1).out()).contains("ABORT");
  }

  @Test
  void lenientReadsWhatIsThere() {
    Path cut = Faults.file("cut-after-a-clause.cnf");

    assertThat(Cli.run("solve", cut, "--lenient").err()).contains("warning", "declares 4 clauses");
    assertThat(Cli.run("wrapper", "--lenient", cut, 0, 5, -1, 1).out()).contains(": SAT");
    assertThat(
            Cli.run("evaluate", "--lenient", "--instances", cut, "--out", folder.resolve("out"))
                .out())
        .containsPattern("original +1 +0");
  }

  @Test
  void softClausesAloneAreWrittenSoThatTheyReadBackAsMaxSat() throws IOException {
    Path soft = Faults.file("only-soft.wcnf");
    Path unnamed = Files.copy(soft, folder.resolve("unnamed"));

    Cli.run("reorder", soft, "-o", folder.resolve("g.cnf"));
    Cli.run("reorder", soft, "-o", folder.resolve("g.wcnf"));

    assertThat(Cli.run("solve", folder.resolve("g.cnf")).out()).contains("o 2\ns OPTIMUM");
    assertThat(Cli.run("reorder", soft).out()).startsWith("p wcnf 1 2 6\n");
    assertThat(folder.resolve("g.wcnf")).hasSameTextualContentAs(soft);
    assertThat(Cli.run("solve", unnamed).err()).contains("a literal or a weight");
    assertThat(Cli.run("reorder", Faults.file("unsat.cnf"), "-o", folder.resolve("h.wcnf")).exit())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v.cnf", "no-suffix"})
  void nothingButAFormulaReplacesAFormula(String name) throws IOException {
    Path unsat = Faults.file("unsat.cnf");
    Path victim = Files.copy(Faults.file("pigeons.cnf"), folder.resolve(name));
    Path proof = folder.resolve("p.drat");
    Cli.run("solve", unsat, "--proof", proof);

    for (Cli run :
        List.of(
            Cli.run("solve", unsat, "--proof", victim),
            Cli.run("reorder", unsat, "--map", victim),
            Cli.run("unmap", proof, "--map", Faults.file("three.map"), "--proof", victim),
            Cli.run("check", unsat, proof, "--trimmed", victim),
            Cli.run("features", unsat, "-o", victim))) {
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains(name + ": holds a formula");
    }
    assertThat(victim).hasSameTextualContentAs(Faults.file("pigeons.cnf"));
    assertThat(Cli.run("solve", unsat, "--proof", proof).exit()).isEqualTo(20);
  }

  @Test
  void variablesAreRenamedInPlaceOnlyWithANewMap() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Path formula = Files.copy(Faults.file("plain.cnf"), in.resolve("f.cnf"));
    Object[] withMap = {
      "reorder", formula, "--set", "polarity=flip", "-o", formula, "--map", folder.resolve("map")
    };

    assertThat(Cli.run("reorder", formula, "--set", "polarity=flip", "-o", formula).err())
        .contains("--map");
    assertThat(Cli.run("reorder", in, "--set", "polarity=flip", "-o", in).exit()).isEqualTo(2);
    assertThat(formula).hasSameTextualContentAs(Faults.file("plain.cnf"));
    assertThat(Cli.run(withMap).exit()).isZero();
    assertThat(Cli.run(withMap).err()).contains("only way back");
  }

  @Test
  void theCopyOfAPrivateFileIsPrivateWhileItIsWritten() throws IOException {
    Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
    Path file =
        Files.createFile(folder.resolve("f.cnf"), PosixFilePermissions.asFileAttribute(own));

    AtomicFile.write(
        file,
        aside ->
            assertThat(Files.getPosixFilePermissions(Files.writeString(aside, "c")))
                .isEqualTo(own));

    assertThat(file).hasContent("c");
  }

  @Test
  void noSystemLeadsATableByARefutedAnswerOrByMissingRuns() {
    Cli missing = Cli.run("score", Faults.file("missing-rows.csv"), "--cutoff", 10);

    assertThat(Cli.run("score", Faults.file("refuted-answer.csv"), "--cutoff", 10).out())
        .containsPattern("liar +0 +2");
    assertThat(missing.exit()).isEqualTo(2);
    assertThat(missing.err()).contains("dies has no run on 3 of 4", "b, c, d", "--common");
    assertThat(Cli.run("score", Faults.file("missing-rows.csv"), "--cutoff", 10, "--common").out())
        .containsPattern("dies +1 +0");
  }
}
