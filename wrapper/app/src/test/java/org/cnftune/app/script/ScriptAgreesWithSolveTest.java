package org.cnftune.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cnftune.answer.Answer;
import org.cnftune.answer.SavedAnswers;
import org.cnftune.app.cli.Cli;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.parallel.Parallel;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The script and {@code solve} on every form of a formula, with every installed solver, from a file
 * and from standard input. A seeded sample runs, unless {@code CNFTUNE_LONG_TESTS} is set.
 */
final class ScriptAgreesWithSolveTest {
  private static final int SAMPLE = 20;
  private static final Map<String, String> ORDERING =
      Map.of("variable_order", "reverse", "polarity", "flip", "clause_size", "1");

  @TempDir static Path folder;

  private record Setup(
      Solver solver, Map<String, String> parameters, boolean proves, Path script) {}

  private record Call(Setup setup, Path formula, boolean piped) {
    @Override
    public String toString() {
      return setup.solver.name()
          + " "
          + setup.parameters
          + (setup.proves ? " proving" : "")
          + (piped ? " < " : " ")
          + formula.getFileName();
    }
  }

  @Test
  @Tag("long")
  void theyGiveTheSameAnswerAndExitCode() throws Exception {
    Outside.program("cadical");
    List<Call> calls = new ArrayList<>();
    List<Path> forms = FormulaForms.all(folder);
    for (Setup setup : setups()) {
      for (Path formula : forms) {
        if (formula.toString().contains(".wcnf") == setup.solver.wcnfReading().isPresent()
            || setup.solver.name().equals("clasp")) {
          calls.addAll(List.of(new Call(setup, formula, false), new Call(setup, formula, true)));
        }
      }
    }
    Collections.shuffle(calls, new Random(1));
    List<String> differences = Collections.synchronizedList(new ArrayList<>());

    Parallel.items(
        2,
        System.getenv("CNFTUNE_LONG_TESTS") == null ? SAMPLE : calls.size(),
        i -> {
          try {
            compare(calls.get(i), folder.resolve("proof-" + i));
          } catch (AssertionError | Exception e) {
            differences.add(calls.get(i) + ": " + e.getMessage().replaceAll("\\s+", " "));
          }
        });

    assertThat(differences).isEmpty();
  }

  private static List<Setup> setups() throws IOException {
    List<Setup> setups = new ArrayList<>();
    for (FormulaKind kind : FormulaKind.values()) {
      for (String name : Solver.knownNames()) {
        try {
          Solver solver = Solver.of(name, kind);
          setups.add(new Setup(solver, Map.of(), false, Written.original(folder, solver)));
        } catch (InputException e) {
          // It is not installed, or solves only the other kind.
        }
      }
    }
    Solver cadical = Solver.of("cadical");
    setups.add(new Setup(cadical, Map.of(), true, Written.alone(folder, cadical, Map.of())));
    setups.add(new Setup(cadical, ORDERING, true, Written.alone(folder, cadical, ORDERING)));
    Outside.program("clasp");
    Solver clasp = Solver.of("clasp", FormulaKind.WCNF);
    setups.add(new Setup(clasp, ORDERING, false, Written.alone(folder, clasp, ORDERING)));
    return setups;
  }

  private static void compare(Call call, Path proof) throws Exception {
    ProcessBuilder process = Written.call(call.setup.script, call.piped ? "-" : call.formula);
    if (call.setup.proves) {
      process.command(
          Stream.concat(process.command().stream(), Stream.of(proof.toString())).toList());
    }
    Cli script = Cli.of(call.piped ? process.redirectInput(call.formula.toFile()) : process);
    Cli solve = solve(call);

    assertThat(claims(script)).as(script.err()).isEqualTo(claims(solve));
    if (script.exit() == 10 || script.exit() == 30) {
      Formula formula = Dimacs.reread(call.formula);
      Answer answer =
          SavedAnswers.read("", script.out(), formula.kind(), formula.variables()).get(0);
      assertThat(answer.unassigned()).isZero();
      assertThat(answer.model().orElseThrow().falsifiedClause(formula)).isEmpty();
      assertThat(answer.model().orElseThrow().cost(formula)).isEqualTo(answer.cost().orElse(0));
    } else if (script.exit() == 20 && call.setup.proves) {
      assertThat(Cli.run("check", call.formula, proof).out()).contains("s VERIFIED");
    }
  }

  private static Cli solve(Call call) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "solve",
                call.piped ? "-" : call.formula,
                "--solver",
                call.setup.solver.specification()));
    call.setup.parameters.forEach((name, value) -> words.add("--set=" + name + "=" + value));
    return Cli.reading(call.formula, words.toArray());
  }

  private static String claims(Cli result) {
    return result.exit()
        + " "
        + result.out().lines().filter(line -> line.matches("[so] .*")).toList();
  }
}
