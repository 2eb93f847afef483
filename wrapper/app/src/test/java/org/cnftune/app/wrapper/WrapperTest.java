package org.cnftune.app.wrapper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.smac.CommandLineTarget;
import org.cnftune.app.smac.Pcs;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.ordering.Space;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class WrapperTest {
  @TempDir Path folder;

  @Test
  void smacsOwnCommandLineEvaluatorDrivesIt() throws IOException {
    String words =
        Cli.process("wrapper").command().stream()
            .map(Words::quote)
            .collect(Collectors.joining(" "));
    Path algo = Scripts.write(folder.resolve("algo"), "exec " + words + " \"$@\"");
    Path hard = folder.resolve("hard.cnf");
    Dimacs.write(Family.RANDOM.generate(700, 1), hard);
    Candidate candidate =
        Candidate.of("", "", Map.of("clause_size", "-1.0E-4", "polarity", "flip"));
    try (CommandLineTarget smac =
        new CommandLineTarget(
            algo.toString(),
            folder.toString(),
            Pcs.parse("", Space.FULL.pcs(FormulaKind.CNF)),
            5,
            1)) {
      assertThat(smac.measure(candidate, Instance.of(formula()), -1, new Limits(5, 1)).status())
          .isEqualTo(RunStatus.SAT);
      assertThat(smac.measure(candidate, Instance.of(hard), 3, new Limits(0.05, 1)).status())
          .isEqualTo(RunStatus.TIMEOUT);
      assertThatThrownBy(
              () ->
                  smac.measure(
                      candidate, Instance.of(folder.resolve("gone.cnf")), 3, new Limits(5, 1)))
          .hasMessageContaining("gone.cnf: no such file");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "exit 20 | F 0 5 -1 7 -clause_size '-2.5' | Result for ParamILS: UNSAT, [0-9.]+, 0, [0-9.]+, 7~",
        "exit 20 | F SAT 5 -1 7 | Result for ParamILS: CRASHED, [0-9.]+, 0, 50, 7, wrong answer[^,]*~",
        "echo a,b; exit 1 | F 0 5 -1 -1 | Result for ParamILS: CRASHED, [0-9.]+, 0, 50, -1, [^,]*a;b~",
        "while :; do :; done | F 0 1.0E-4 -1 7 | Result for ParamILS: TIMEOUT, 0.0001, 0, 0.001, 7~",
        "exit 20 | F 0 0 -1 7 | Result for ParamILS: TIMEOUT, 0, 0, 3000, 7~",
        "exit 20 | --instance=F --seed=1 --cutoff=0 | cost=3000; runtime=0; status=SUCCESS~",
        "exit 20 | --cutoff 2 --instance=F --seed=None --cutoff=1e-9 | cost=20; runtime=0; status=SUCCESS~",
        "exit 1 | --cutoff 2 --instance=F --seed=1 --cutoff=inf | cost=20; .*~",
        "exit 1 | --cutoff 2 F 0 1.7976931348623157E308 -1 7 | Result for ParamILS: CRASHED, [0-9.]+, 0, 20, 7, .*~",
        "exit 1 | --instance F --cutoff 5 --seed 1 --cutoff 2 --config -polarity flip | .*cost.: 20,.*~.*~",
        "exit 1 | --cutoff 5 --cutoff 2 --instance F --seed 1e+05 --config | .*~.*CRASHED, [0-9.]+, 0, 20, 100000, .*~",
        "exit 20 | 3 1 77 F -polarity flip | [0-9.]+ [0-9.]+~",
        "while :; do :; done | 3 1 77 F 0.05 -polarity flip | 0.5 0.05~",
        "exit 20 | 3 1 77 F -polarity flop | ABORT~",
        "exit 20 | F 0 5 -1 7 -polarity flip -polarity keep | .*ABORT.*-polarity is given twice~",
        "exit 20 | F 0 5 -1 7 -clause_sise 1 | Result for ParamILS: ABORT, 0, 0, 50, 7, [^,]*did you mean 'clause_size'.~",
        "exit 20 | F 0 5 -1 7 -clause_size | Result for ParamILS: ABORT, 0, 0, 50, 7, -clause_size has no value~",
        "exit 20 | F | Result for ParamILS: ABORT.*~",
        "exit 20 | --instance F --cutoff 5 --seed 2147483647 --config -polarity flip | Result of this algorithm run: ..status.: .SUCCESS., .cost.: [0-9.]+, .runtime.: [0-9.]+, .misc.: ...~Result for ParamILS: UNSAT.*~",
        "while :; do :; done | --cutoff 0.05 --instance F --seed 1 --config | Result of this algorithm run: ..status.: .TIMEOUT., .cost.: 0.5, .runtime.: 0.05.*~.*~",
        "while :; do :; done | --instance=F --instance_features= --seed=1 --cutoff=0.05 --clause_size=-1 | cost=0.5; runtime=0.05; status=SUCCESS~",
        "exit 1 | --instance=F --seed=1 --cutoff=2 | cost=20; runtime=[0-9.]+; status=CRASHED~"
      })
  void answersInTheCallersProtocol(String script, String arguments, String expected)
      throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of("wrapper", "--solver", Scripts.write(folder.resolve("solver"), script)));
    words.addAll(List.of(arguments.replaceFirst("\\bF\\b", formula().toString()).split(" ")));
    assertThat(Cli.run(words.toArray()).out()).matches(expected.replace("~", "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F 0 5 -1 1 -solver minisat -minisat.OPTION off -cadical.nonesuch 1",
        "--instance F --seed 1 --config -cadical.nonesuch 1 -minisat.OPTION off -solver minisat",
        "--instance=F --seed=1 --cadical.nonesuch=1 --minisat.OPTION=off --solver=minisat"
      })
  void aJointSpacePassesOnlyTheChosenSolversOptions(String arguments) throws IOException {
    Outside.program("minisat");
    String call =
        "wrapper --solver sat4j " + arguments.replaceFirst("\\bF\\b", formula().toString());
    assertThat(Cli.run((Object[]) call.replace("OPTION", "luby").split(" ")).out())
        .containsPattern("ParamILS: SAT|status=SUCCESS");
    assertThat(Cli.run((Object[]) call.replace("OPTION", "lubi").split(" ")).err())
        .contains("minisat refuses the options {lubi=off}");
  }

  @Test
  void aMissingSolverAborts() throws IOException {
    assertThat(Cli.run("wrapper", "--solver", "nonesuch", formula(), 0, 5, -1, 1).out())
        .contains("ABORT", "'nonesuch' not found");
  }

  @Test
  void aFullDiskIsAnErrorAndNoCrash() throws Exception {
    Dimacs.write(Family.RANDOM.generate(5000, 1), folder.resolve("large.cnf"));
    List<String> command =
        new ArrayList<>(List.of(Outside.program("prlimit").toString(), "--fsize=50000"));
    command.addAll(Cli.process("wrapper", folder.resolve("large.cnf"), 0, 5, -1, 1).command());
    assertThat(printed(inTemporarySpace(new ProcessBuilder(command)).start()))
        .contains("ABORT", "cannot be written", "TMPDIR");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalLeavesAResultLineAndNothingElse(String signal) throws Exception {
    Process wrapper = startStubbornSolver("(while :; do :; done) &");
    new ProcessBuilder("bash", "-c", "kill -s " + signal + " " + wrapper.pid()).start().waitFor();
    assertThat(printed(wrapper)).contains("CRASHED", "stopped");
    wrapper.waitFor();
    assertThat(Scripts.running(folder)).isEmpty();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void afterAKillTheSolverEndsAndItsFilesGo() throws Exception {
    startStubbornSolver("(while :; do :; done) &").destroyForcibly().waitFor();
    Scripts.await("the solver ends", () -> Scripts.running(folder).isEmpty());
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void theNextStartClearsWhatAKillOfEverythingLeft() throws Exception {
    Process wrapper = startStubbornSolver("");
    // The guard goes first and the shell last, so that none sees another end and cleans up.
    ProcessHandle shell = wrapper.children().findAny().orElseThrow();
    shell
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("cnftune-supervisor"))
        .forEach(ProcessHandle::destroyForcibly);
    wrapper.destroyForcibly().waitFor();
    shell.destroyForcibly();
    assertThat(folder.resolve("tmp")).isNotEmptyDirectory();
    assertThat(printed(inTemporarySpace(Cli.process("wrapper", formula(), 0, 5, -1, 1)).start()))
        .contains(" SAT");
    assertThat(Scripts.running(folder.resolve("solver"))).isEmpty();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  /**
   * A process that was started with SIGINT ignored, as background jobs are, could not be
   * interrupted.
   */
  private Process startStubbornSolver(String children) throws Exception {
    Path solver =
        Scripts.write(
            folder.resolve("solver"),
            "trap '' TERM INT; " + children + " touch \"$0.started\"; while :; do :; done");
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(Cli.process("wrapper", "--solver", solver, formula(), 0, 100, -1, 1).command());
    Process wrapper = inTemporarySpace(new ProcessBuilder(command)).start();
    Scripts.await("the solver starts", () -> Files.exists(folder.resolve("solver.started")));
    return wrapper;
  }

  private ProcessBuilder inTemporarySpace(ProcessBuilder process) throws IOException {
    process.environment().put("TMPDIR", Files.createDirectories(folder.resolve("tmp")).toString());
    return process;
  }

  private static String printed(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private Path formula() throws IOException {
    return Files.writeString(folder.resolve("f.cnf"), Formulas.FIGURE_2);
  }

  @Test
  void theReportedTimeIncludesRewriting(@TempDir Path own) throws IOException {
    Path formula = own.resolve("f.cnf");
    Dimacs.write(Family.RANDOM.generate(50_000, 1), formula);
    ToDoubleFunction<String> seconds =
        polarity ->
            Double.parseDouble(
                Cli.run(
                        "wrapper",
                        "--solver",
                        "sh -c 'exit 20' {cnf}",
                        formula,
                        0,
                        99,
                        -1,
                        1,
                        "-polarity",
                        polarity)
                    .out()
                    .split(",", -1)[1]);

    assertThat(seconds.applyAsDouble("walk_negative"))
        .isGreaterThan(3 * seconds.applyAsDouble("keep"));
  }
}
