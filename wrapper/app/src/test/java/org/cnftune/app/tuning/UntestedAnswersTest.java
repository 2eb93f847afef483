package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.app.selection.Selector;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A solver or an option that answers too soon is never adopted. */
final class UntestedAnswersTest {
  @TempDir Path folder;

  @BeforeEach
  void needSolvers() {
    Outside.program("cadical");
    Outside.program("picosat");
  }

  @Test
  void aSolverThatTakesItsLimitForUnsatIsOut() throws Exception {
    Path hasty = mock("solver-hasty-unsat");
    Path in = formulas(Formulas.unsatisfiable(120, 12));

    Cli tuned = tune(in, "--solver", slow(), "--solver", hasty, "--space", "all");
    Cli selected =
        Cli.run(
            "select",
            "train",
            "--instances",
            in,
            "--solver",
            "picosat",
            "--solver",
            "cadical",
            "--solver",
            hasty,
            "--mode",
            "cost",
            "--out",
            folder.resolve("selector"));

    assertThat(tuned.out()).as(tuned.err()).contains("solver-hasty-unsat\" is out", "wrong answer");
    assertThat(Files.readString(out().resolve("solver"))).doesNotContain("hasty");
    assertThat(selected.err()).contains("solver-hasty-unsat/original is out");
    assertThat(Selector.load(folder.resolve("selector")).commands()).isEmpty();
  }

  @Test
  void anUnsoundOptionIsOutInThePapersSpace() throws Exception {
    Cli result =
        tune(
            formulas(Formulas.unsatisfiable(120, 12)),
            "--solver",
            mock("solver-unsound-option"),
            "--solver-pcs",
            Faults.file("solver-unsound-option.pcs"),
            "--space",
            "paper",
            "--cutoff",
            5);

    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(out().resolve("incumbent.json")).content().doesNotContain("quick");
  }

  @Test
  void satWithoutAModelIsOutWhereTheOriginalGivesModels() throws Exception {
    Path in =
        formulas(
            IntStream.range(0, 12).mapToObj(seed -> Family.QUEENS.generate(10, seed)).toList());
    Path liar = mock("solver-always-sat");

    Cli result = tune(in, "--solver", slow(), "--solver", liar, "--space", "all");

    assertThat(result.out()).as(result.err()).contains("SAT without a model");
    assertThat(out().resolve("incumbent.json"))
        .content()
        .doesNotContain("\"solver\" : \"" + liar, "\"solver\": \"" + liar);
  }

  private Cli tune(Path in, Object... flags) throws IOException {
    Path scenario = Files.writeString(folder.resolve("scenario.txt"), "runcount_limit = 16\n");
    return Cli.run(
        Stream.concat(
                Stream.of("tune", scenario, "--instances", in, "--out", out()), Stream.of(flags))
            .toArray());
  }

  private Path slow() throws IOException {
    return Scripts.write(
        folder.resolve("slow"), "for i in {1..40000}; do :; done; exec picosat \"$1\"");
  }

  private Path mock(String name) throws IOException {
    return Scripts.write(folder.resolve(name), Files.readString(Faults.file(name)));
  }

  private Path formulas(List<Formula> formulas) {
    for (int i = 0; i < formulas.size(); i++) {
      Dimacs.write(formulas.get(i), Folders.madeFor(folder.resolve("in/" + i + ".cnf")));
    }
    return folder.resolve("in");
  }

  private Path out() {
    return folder.resolve("out");
  }
}
