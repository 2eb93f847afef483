package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Limits;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user wrote in a list, a scenario or a space is honoured or named. */
final class ListsAndScenariosTest {
  @TempDir Path folder;

  @Test
  void aStatedAnswerHoldsBeforeACommentAndASecondFormulaIsNamed() throws IOException {
    Files.copy(Faults.file("unsat.cnf"), folder.resolve("a.cnf"));
    Files.copy(Faults.file("plain.cnf"), folder.resolve("b.cnf"));

    Cli result =
        Cli.run(
            "evaluate",
            "--instances",
            file("list", "a.cnf SAT # by hand\nb.cnf a.cnf\n"),
            "--out",
            folder.resolve("out"));

    assertThat(result.out() + result.err())
        .contains("UNSAT on an instance known to be SAT", "list:2: only b.cnf is an instance");
    assertThat(Cli.run("features", "--instances", file("twice", "a.cnf SAT\na.cnf UNSAT\n")).err())
        .contains("twice:2", "listed with 'SAT' before");
  }

  @Test
  void aPipeInAFolderIsNamedAndTheOthersAreDone() throws Exception {
    Path in = formulas("in");
    new ProcessBuilder("mkfifo", in.resolve("pipe.cnf").toString()).start().waitFor();

    Cli features = Cli.run("features", in);

    assertThat(features.out().lines()).hasSize(5);
    assertThat(
            List.of(
                features,
                Cli.run("reorder", in, "-o", folder.resolve("r")),
                Cli.run("evaluate", "--instances", in, "--out", folder.resolve("e"))))
        .allMatch(result -> result.exit() == 2 && result.err().contains("pipe.cnf: is a pipe"));
    assertThat(folder.resolve("r/f3.cnf")).exists();
  }

  @Test
  void aScenarioKeepsItsWrappersCutoffAQuotedHashTheShippedSpaceAndLongFeatureRows()
      throws IOException {
    formulas("set #2");
    file("features.csv", "instance,size\nf0.cnf,1,9\nf1.cnf,2,9\nf2.cnf,3,9\nf3.cnf,4,9\n");
    Path scenario =
        file(
            "s.txt",
            "algo = ./cnftune wrapper --cutoff 7\ninstance_file = \"set #2\" # mine\nparamfile = pcs/paper.pcs\nR = 10\nfeature_file = features.csv\nruncount_limit = 2\n");

    Cli result = Cli.run("tune", scenario, "--out", folder.resolve("out"));

    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.err())
        .contains("cutoff 7.0 s", "does not honour the key 'R'", "features.csv:2: has 3 cells");
  }

  @Test
  void anotherWrapperGetsTheListedNameAndTheJournalsValuesInASpaceThatIsMostlyForbidden()
      throws IOException {
    Path wrapper =
        Scripts.write(
            folder.resolve("wrapper"),
            "echo \"$@\" >> calls; echo \"Result for ParamILS: SAT, 0.1, 0, 0, $5\"");
    StringBuilder space = new StringBuilder("r [0.1, 0.7] [0.3]\none {x,} [x]\n");
    for (int i = 0; i < 40; i++) {
      space.append("s%d {0, 1} [0]%n".formatted(i));
      for (int j = 0; j < i; j++) {
        space.append("{s%d=1, s%d=1}%n".formatted(i, j));
      }
    }
    file("space.pcs", space.toString());
    formulas("in");
    file("list", "in/f0.cnf\nin/f1.cnf\nin/f2.cnf\nin/f3.cnf\n");

    Cli result = tune(wrapper, "list", "runcount_limit = 12\ncutoff_time = 5");

    assertThat(result.exit()).as(result.err()).isZero();
    Plan plan = Plan.in(folder.resolve("out"));
    try (Target target = TuningTarget.of(plan).open()) {
      target.measure(
          plan.original().with(Map.of("r", "0.21645")).named(""),
          plan.split().test().get(0).instance(),
          1,
          new Limits(5, 100));
    }
    assertThat(Scripts.lines(folder.resolve("calls")))
        .allMatch(call -> call.startsWith("in/f"))
        .last()
        .asString()
        .contains("-r 0.21645 ");
  }

  @Test
  void anotherWrapperTakesAnyFilesAndIsEndedIfItHangs() throws IOException {
    Path wrapper =
        Scripts.write(
            folder.resolve("wrapper"),
            "mkdir hung 2>/dev/null && sleep 999; echo \"Result for ParamILS: SAT, 0.1, 0, 0, $5\"");
    file("space.pcs", "a {x, y} [x]\n");
    Files.createDirectory(folder.resolve("in"));
    for (int i = 0; i < 4; i++) {
      file("in/" + i + ".smt2", "(check-sat) ; " + i);
    }

    Cli result = tune(wrapper, "in", "runcount_limit = 3\ncutoff_time = 0.2");

    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(RunStage.SEARCH.runs(folder.resolve("out")).get(0).run().result().status())
        .isEqualTo(RunStatus.TIMEOUT);
    assertThat(Scripts.running(wrapper)).isEmpty();
  }

  private Cli tune(Path wrapper, String instances, String rest) throws IOException {
    return Cli.run(
        "tune",
        file(
            "s.txt",
            "algo = "
                + wrapper
                + "\nexecdir = "
                + folder
                + "\nparamfile = space.pcs\ninstance_file = "
                + instances
                + "\n"
                + rest),
        "--out",
        folder.resolve("out"));
  }

  private Path formulas(String name) {
    List<Formula> formulas = Formulas.unsatisfiable(20, 4);
    IntStream.range(0, 4)
        .forEach(
            i ->
                Dimacs.write(
                    formulas.get(i), Folders.madeFor(folder.resolve(name + "/f" + i + ".cnf"))));
    return folder.resolve(name);
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
