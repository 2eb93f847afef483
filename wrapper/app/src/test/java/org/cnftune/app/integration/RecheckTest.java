package org.cnftune.app.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Summary;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * MiniSat behind a script that counts for an eighth of a second of CPU time where the test says so.
 */
final class RecheckTest {
  private static final String SLOW =
      "until (($(cut -d' ' -f14 /proc/$$/stat) > 12)); do for ((i = 0; i < 5000; i++)); do :; done; done";

  @TempDir Path folder;

  @BeforeEach
  void needFormulas() {
    Outside.program("minisat");
    List<Formula> formulas = Formulas.unsatisfiable(20, 8);
    for (int i = 0; i < formulas.size(); i++) {
      Dimacs.write(formulas.get(i), Folders.madeFor(folder.resolve("in/f" + i + ".cnf")));
    }
    Results.adopted(
        folder.resolve("result"), "minisat", Map.of("solver_luby", "off"), 60, "minisat");
  }

  @Test
  void aGainThatHoldsPassesWithASummaryAndAReport() throws Exception {
    Cli run = recheck("[[ $* = *no-luby* ]] || " + "{ " + SLOW + "; }");

    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    Summary summary = Layout.SUMMARY.read(folder.resolve("out")).orElseThrow();
    assertThat(summary.delivered().orElseThrow().adopted()).isTrue();
    assertThat(summary.typicalSpeedup().orElseThrow()).isGreaterThan(1);
    assertThat(run.out()).endsWith(summary.headline() + "\n");
    assertThat(folder.resolve("out/report.html")).content().contains("<h1>Faster");
    assertThat(recheck("").exit()).isEqualTo(2);
  }

  @Test
  void aResultThatIsClearlySlowerFails() throws Exception {
    assertFails("[[ $* != *no-luby* ]] || { " + SLOW + "; }", "clearly slower");
  }

  @Test
  void aResultWhoseOptionIsGoneFails() throws Exception {
    assertFails("[[ $* != *no-luby* ]] || exit 1", "no longer runs");
  }

  @Test
  void aResultThatAnswersOtherwiseFails() throws Exception {
    Files.writeString(folder.resolve("in/sat.cnf"), "p cnf 3 1\n1 2 3 0\n");

    assertFails("[[ $* != *no-luby* ]] || exit 20", "an answer differs");
  }

  private void assertFails(String lines, String cause) throws Exception {
    Cli run = recheck(lines);

    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
    assertThat(folder.resolve("out/summary.json")).content().contains(cause);
  }

  private Cli recheck(String lines) throws Exception {
    Results.standIn(folder.resolve("bin"), "minisat", lines);
    return Results.with(
        folder.resolve("bin"),
        Cli.process("recheck", "result", "--instances", "in", "--out", "out")
            .directory(folder.toFile()));
  }
}
