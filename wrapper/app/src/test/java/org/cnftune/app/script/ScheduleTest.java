package org.cnftune.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.Layout;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.runs.RunTable;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Members with limits, in the script and in the commands that take a schedule. */
final class ScheduleTest {
  private static final Path UNSAT = Faults.file("unsat.cnf");

  @TempDir Path folder;

  @Test
  void aMemberThatHangsIsEndedWithAllThatItStartedAndTheNextWritesTheProof() throws Exception {
    Path hangs =
        Scripts.write(
            folder.resolve("hangs"),
            "echo 1 0 > \"$2\"; (setsid bash -c 'sleep 999; :' \"$0\" &); sleep 999");
    Path script =
        script(
            FormulaKind.CNF,
            schedule("cadical", member(hangs + " {cnf} {proof}", 0.3), member("picosat", 0)));
    Path pigeons = Faults.file("pigeons.cnf");
    Path proof = folder.resolve("p.drat");

    assertThat(Cli.of(Written.call(script, pigeons, proof)))
        .isEqualTo(new Cli(20, "s UNSATISFIABLE\n", ""));
    assertThat(Cli.run("check", pigeons, proof).exit()).isZero();
    assertThat(Scripts.running(hangs)).isEmpty();
  }

  @Test
  void theOriginalDoesNotStartIfAMemberAnswersWithinItsLimit() throws Exception {
    Path original = Scripts.write(folder.resolve("original"), "touch \"$0.started\"; exit 20");

    assertThat(
            Cli.of(
                    Written.call(
                        script(
                            FormulaKind.CNF, schedule(original.toString(), member("picosat", 99))),
                        UNSAT))
                .exit())
        .isEqualTo(20);
    assertThat(folder.resolve("original.started")).doesNotExist();
  }

  @Test
  void aMaxSatMemberAtItsLimitYieldsToTheOriginal() throws Exception {
    Path hangs = Scripts.write(folder.resolve("toulbar2"), "sleep 999");
    Path formula = Files.writeString(folder.resolve("f.wcnf"), WeightedFormulas.CLASSIC);
    Schedule schedule = schedule("clasp", member(hangs + " {cnf}", 0.2));

    assertThat(Cli.of(Written.call(script(FormulaKind.WCNF, schedule), formula)))
        .isEqualTo(new Cli(30, "o 5\ns OPTIMUM FOUND\nv 0101\n", ""));
    Layout.SCHEDULE.write(folder, schedule);
    assertThat(Cli.run("solve", formula, "--ordering", folder, "--solver", hangs + " {cnf}").out())
        .contains("member 2 answered", "o 5\ns OPTIMUM FOUND");
  }

  @Test
  void aMaxSatScheduleThatIsStoppedGivesTheModelOfAnEarlierMemberIfThatIsCheaper()
      throws Exception {
    Path formula =
        Files.writeString(folder.resolve("f.wcnf"), "p wcnf 2 3 9\n9 1 2 0\n3 -1 0\n5 -2 0\n");
    Path member =
        Scripts.write(
            Folders.madeFor(folder.resolve("member/clasp")),
            "echo 'o 3\ns SATISFIABLE\nv 1 -2 0'; sleep 999");
    Path original =
        Scripts.write(
            Folders.madeFor(folder.resolve("original/clasp")),
            "echo 'o 5\ns SATISFIABLE\nv -1 2 0'; touch \"$0.started\"; sleep 999");
    Process process =
        Written.call(
                script(
                    FormulaKind.WCNF, schedule(original + " {cnf}", member(member + " {cnf}", 4))),
                formula)
            .redirectOutput(folder.resolve("answer").toFile())
            .start();
    Scripts.await(
        "the original runs", () -> Files.exists(folder.resolve("original/clasp.started")));
    process.destroy();

    assertThat(process.waitFor()).isEqualTo(10);
    assertThat(folder.resolve("answer")).hasContent("o 3\ns SATISFIABLE\nv 10\n");
  }

  @Test
  void solveRunsAFoldersScheduleButNoCommandThatOnlyTheFileNames() throws Exception {
    Path hangs = Scripts.write(folder.resolve("hangs"), "touch \"$0.started\"; sleep 999");
    Layout.SCHEDULE.write(folder, schedule("cadical", member(hangs.toString(), 0.5)));
    Path file = folder.resolve("schedule.json");

    assertThat(Cli.run("solve", UNSAT, "--ordering", file).err()).contains("names a command");
    assertThat(folder.resolve("hangs.started")).doesNotExist();
    assertThat(Cli.run("solve", UNSAT, "--ordering", folder, "--solver", hangs).out())
        .contains("member 2 answered", "s UNSATISFIABLE");
    assertThat(
            Cli.run("solve", UNSAT, "--ordering", file, "--solver", hangs, "--check-proof").out())
        .contains("proof verified");
    assertThat(Cli.run("reorder", UNSAT, "--ordering", file).err())
        .contains("is a schedule", "ordering.json");
  }

  @Test
  void sat4jsMembersTakeTurnsInSolveAndInTheScript() throws Exception {
    Schedule schedule =
        schedule(
            "sat4j",
            Schedule.Member.tuned(
                new SolverConfiguration("sat4j", "", Map.of("polarity", "flip")),
                Optional.of(0.0),
                true));
    Layout.SCHEDULE.write(folder, schedule);

    assertThat(Cli.run("solve", UNSAT, "--ordering", folder).out())
        .contains("member 2 answered", "s UNSATISFIABLE");
    assertThat(Cli.of(Written.call(script(FormulaKind.CNF, schedule), UNSAT)))
        .isEqualTo(new Cli(20, "s UNSATISFIABLE\n", ""));
  }

  @Test
  void evaluateAndSelectTakeASchedule() throws Exception {
    Path run = Files.createDirectory(folder.resolve("run"));
    Layout.SCHEDULE.write(run, schedule("cadical", member("picosat", 99)));
    Path formulas = Files.createDirectory(folder.resolve("formulas"));
    List<Formula> unsatisfiable = Formulas.unsatisfiable(20, 6);
    IntStream.range(0, 6)
        .forEach(i -> Dimacs.write(unsatisfiable.get(i), formulas.resolve("f" + i + ".cnf")));

    Cli evaluated =
        Cli.run(
            "evaluate", "--instances", formulas, "--ordering", run, "--out", folder.resolve("e"));
    Cli trained =
        Cli.run(
            "select",
            "train",
            "--instances",
            formulas,
            "--ordering",
            run.resolve("schedule.json"),
            "--cutoff",
            9,
            "--out",
            folder.resolve("s"));

    assertThat(evaluated.exit() + trained.exit()).as(evaluated.err() + trained.err()).isZero();
    assertThat(RunTable.read(folder.resolve("e"), OptionalDouble.empty()))
        .filteredOn(each -> each.system().equals("run"))
        .hasSize(6)
        .allMatch(each -> ScriptNote.isAnsweredBy(each.result(), 1));
    assertThat(RunTable.read(folder.resolve("s"), OptionalDouble.empty()))
        .as("a script takes no seed, so the original keeps its default too")
        .isNotEmpty()
        .allMatch(each -> each.seed() == -1);
    assertThat(folder.resolve("s/selector.json")).content().contains("lanes");
    assertThat(Cli.run("solve", UNSAT, "--selector", folder.resolve("s")).exit()).isEqualTo(20);
  }

  @Test
  void aFaultyScheduleIsRefusedWithItsCause() throws Exception {
    Layout.SCHEDULE.write(folder, schedule("sat4j", member("sat4j", 7)));
    Path file = folder.resolve("schedule.json");
    Files.writeString(file, Files.readString(file).replace("7.0", "-7"));

    Cli result = Cli.run("solve", UNSAT, "--ordering", file);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("schedule.json", "a limit is a number of seconds");
  }

  private Path script(FormulaKind kind, Schedule schedule) {
    SolverScript.write(folder.resolve("solver"), kind, schedule);
    return folder.resolve("solver");
  }

  private static Schedule schedule(String original, Schedule.Member... members) {
    return Schedule.guarded(List.of(members), configuration(original));
  }

  private static Schedule.Member member(String solver, double limit) {
    return Schedule.Member.tuned(configuration(solver), Optional.of(limit), true);
  }

  private static SolverConfiguration configuration(String solver) {
    if (Solver.knownNames().contains(solver) && !solver.equals(Solver.BUILT_IN)) {
      Outside.program(solver);
    }
    return new SolverConfiguration(solver, "", Map.of());
  }
}
