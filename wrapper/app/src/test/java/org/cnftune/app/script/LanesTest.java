package org.cnftune.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.storage.Layout;
import org.cnftune.files.Folders;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lanes side by side. {@code nproc} takes the number of cores from {@code OMP_NUM_THREADS}. */
final class LanesTest {
  private static final Path PIGEONS = Faults.file("pigeons.cnf");

  @TempDir Path folder;
  private Path hangs;

  @BeforeEach
  void needSolvers() throws IOException {
    Outside.program("cadical");
    hangs =
        Scripts.write(
            folder.resolve("hangs"),
            "echo 's SATISFIABLE'; echo 1 0 >\"${2-/dev/null}\"; touch \"$0.started\"; sleep 999; :");
  }

  @Test
  void theFirstAnswerWinsWithItsProofAndTheLosersEnd() throws Exception {
    Path script = script(FormulaKind.CNF, portfolio(hangs + " {cnf} {proof}", "cadical"));
    Path proof = folder.resolve("p.drat");

    assertThat(Cli.of(call(script, 2, PIGEONS, proof)))
        .isEqualTo(new Cli(20, "s UNSATISFIABLE\n", ""));
    assertThat(Cli.run("check", PIGEONS, proof).exit()).isZero();
    assertThat(Scripts.running(hangs)).isEmpty();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(
            Cli.of(new ProcessBuilder(Outside.program("shellcheck").toString(), script.toString()))
                .out())
        .isEmpty();
  }

  @Test
  void aLaneThatCrashesOrLiesEndsAlone() throws Exception {
    Path lies =
        Scripts.write(
            folder.resolve("lies"), "echo 's SATISFIABLE'; echo v 1 0; touch \"$0.done\"; exit 10");
    Path crashes = Scripts.write(folder.resolve("crashes"), "kill -SEGV $$");
    Path late =
        Scripts.write(
            folder.resolve("late"),
            "until [[ -e " + lies + ".done ]]; do sleep 0.05; done; sleep 0.2; exit 20");

    assertThat(
            Cli.of(
                    call(
                        script(
                            FormulaKind.CNF,
                            portfolio(late.toString(), lies.toString(), crashes.toString())),
                        3,
                        PIGEONS))
                .out())
        .isEqualTo("s UNSATISFIABLE\n");
  }

  @Test
  void killingTheScriptEndsEveryLane() throws Exception {
    Process process =
        call(script(FormulaKind.CNF, portfolio(hangs.toString(), hangs + " {cnf}")), 2, PIGEONS)
            .start();
    Scripts.await("both lanes run", () -> Scripts.running(hangs).size() == 2);

    process.destroyForcibly();

    Scripts.await(
        "nothing is left",
        () ->
            Scripts.running(folder).isEmpty() && folder.resolve("tmp").toFile().list().length == 0);
    assertThat(process.waitFor()).isEqualTo(137);
  }

  @Test
  void onOneCoreOnlyTheFirstLaneRuns() throws Exception {
    assertThat(
            Cli.of(
                    call(
                        script(FormulaKind.CNF, portfolio("cadical", hangs.toString())),
                        1,
                        PIGEONS))
                .exit())
        .isEqualTo(20);
    assertThat(folder.resolve("hangs.started")).doesNotExist();
  }

  @Test
  void aMaxSatPortfolioThatIsStoppedGivesTheBestModelOfAnyLane() throws Exception {
    Path formula =
        Files.writeString(folder.resolve("f.wcnf"), "p wcnf 2 3 9\n9 1 2 0\n3 -1 0\n5 -2 0\n");
    List<String> solvers = new ArrayList<>();
    for (String model : List.of("o 5\ns SATISFIABLE\nv -1 2 0", "o 3\ns SATISFIABLE\nv 1 -2 0")) {
      Path program = Folders.madeFor(folder.resolve("s" + solvers.size() + "/clasp"));
      solvers.add(
          Scripts.write(
                  program,
                  "trap \"echo '"
                      + model
                      + "'; exit 10\" TERM; touch \"$0.started\"; sleep 999 & wait")
              + " {cnf}");
    }
    Process process =
        call(script(FormulaKind.WCNF, portfolio(solvers.get(0), solvers.get(1))), 2, formula)
            .redirectOutput(folder.resolve("answer").toFile())
            .start();
    Scripts.await(
        "both lanes run",
        () ->
            Files.exists(folder.resolve("s0/clasp.started"))
                && Files.exists(folder.resolve("s1/clasp.started")));

    process.destroy();

    assertThat(process.waitFor()).isEqualTo(10);
    assertThat(folder.resolve("answer")).hasContent("o 3\ns SATISFIABLE\nv 10\n");
  }

  @Test
  void membersThatShareAnOrderingShareItsFileAndDifferByTheirSeeds() throws Exception {
    Path calls = folder.resolve("calls");
    Path cadical =
        Scripts.write(
            folder.resolve("cadical"),
            "echo \"$*\" >>"
                + calls
                + "; until (($(wc -l <"
                + calls
                + ") == 2)); do sleep 0.05; done; exit 20");
    SolverConfiguration flipped =
        new SolverConfiguration(cadical.toString(), "", Map.of("polarity", "flip"));
    Path script =
        script(
            FormulaKind.CNF,
            Schedule.guarded(
                    List.of(Schedule.Member.tuned(flipped, Optional.empty(), true)),
                    flipped.defaults())
                .beside(
                    List.of(
                        new Schedule.Member(
                            flipped, Optional.of(7L), Optional.empty(), false, true))));
    Path launcher =
        Scripts.write(
            folder.resolve("launcher"),
            "echo >>\"$0.calls\"; exec "
                + Installation.launcher().stream()
                    .map(Words::quote)
                    .collect(Collectors.joining(" "))
                + " \"$@\"");

    assertThat(Cli.of(call(Written.starting(script, launcher), 2, PIGEONS)).exit()).isEqualTo(20);
    assertThat(Scripts.lines(folder.resolve("launcher.calls"))).hasSize(1);
    assertThat(Scripts.lines(calls)).filteredOn(call -> call.contains("--seed=7")).hasSize(1);
  }

  @Test
  void solveSharesItsMemoryLimitAmongTheLanesAndNamesTheMemberThatAnswered() throws Exception {
    Path greedy =
        Scripts.write(
            folder.resolve("greedy"),
            "trap 'touch \"$0.ended\"' EXIT; head -c 900M /dev/zero | tail >/dev/null; exit 1");
    Path late =
        Scripts.write(
            folder.resolve("late"),
            "until [[ -e " + greedy + ".ended ]]; do sleep 0.05; done; exit 20");
    Layout.SCHEDULE.write(folder, portfolio(greedy.toString(), late.toString()));
    ProcessBuilder solve =
        Cli.process(
            "solve",
            PIGEONS,
            "--ordering",
            folder,
            "--solver",
            greedy,
            "--solver",
            late,
            "--memory-limit",
            200);
    solve.environment().put("OMP_NUM_THREADS", "2");

    assertThat(Cli.of(solve).out()).contains("member 2 answered", "s UNSATISFIABLE");
  }

  private Path script(FormulaKind kind, Schedule schedule) {
    SolverScript.write(folder.resolve("solver"), kind, schedule);
    return folder.resolve("solver");
  }

  private static ProcessBuilder call(Path script, int cores, Object... arguments)
      throws IOException {
    ProcessBuilder call = Written.call(script, arguments);
    call.environment().put("OMP_NUM_THREADS", "" + cores);
    return call;
  }

  private static Schedule portfolio(String original, String... others) {
    return Schedule.guarded(List.of(), new SolverConfiguration(original, "", Map.of()))
        .beside(
            Stream.of(others)
                .map(
                    each ->
                        Schedule.Member.tuned(
                            new SolverConfiguration(each, "", Map.of()), Optional.empty(), true))
                .toList());
  }
}
