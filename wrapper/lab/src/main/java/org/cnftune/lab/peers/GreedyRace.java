package org.cnftune.lab.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.input.Words;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Solver;

/**
 * The script greedy-race, unchanged: successive halving over single flags, on two cores.
 *
 * <p>It splits a folder by itself, and trains on the first of two groups. So it gets all training
 * formulas as that group, and one of them as the other for its own test, which is ignored.
 */
public record GreedyRace(Path script) implements Peer {
  private static final Pattern RESULT =
      Pattern.compile("formulas: (.*) \\| (\\d+) runs, (\\d+) tr");

  @Override
  public String name() {
    return "greedy-race";
  }

  @Override
  public Choice tune(PeerProblem problem, Path folder) {
    List<Instance> training = problem.training();
    Path formulas = Folders.made(folder.resolve("formulas"));
    for (int i = 0; i < training.size(); i++) {
      place(training.get(i), formulas.resolve("a--" + (1000 + i) + ".cnf.xz"));
    }
    place(
        training.stream()
            .min(Comparator.comparing(each -> problem.hardness(each.name())))
            .orElseThrow(),
        formulas.resolve("b--own-test.cnf.xz"));
    List<String> command = new ArrayList<>(List.of(script.toAbsolutePath().toString(), "formulas"));
    problem.solvers().forEach(solver -> command.add(words(solver).get(0)));
    command.add(3, Double.toString(problem.seconds()));
    Matcher result = RESULT.matcher(ChildProcess.run(command, folder));
    if (!result.find() || Integer.parseInt(result.group(3)) != training.size()) {
      throw new IllegalStateException(folder + ": " + script + " did not train on the given split");
    }
    return new Choice(
        Candidate.of(name(), solver(problem.solvers(), Words.split(result.group(1))), Map.of()),
        Integer.parseInt(result.group(2)));
  }

  /** The specification of a program with flags. It is called as cnftune would call it otherwise. */
  static String solver(List<SolverChoice> solvers, List<String> chosen) {
    SolverChoice solver =
        solvers.stream()
            .filter(each -> words(each).get(0).equals(chosen.get(0)))
            .findFirst()
            .orElseThrow();
    if (chosen.size() == 1) {
      return solver.specification();
    }
    List<String> words = words(solver);
    words.addAll(1, chosen.subList(1, chosen.size()));
    return words.stream().map(Words::quote).collect(Collectors.joining(" "));
  }

  /** A solver's command, with the bare name of its program. */
  private static List<String> words(SolverChoice solver) {
    List<String> words =
        new ArrayList<>(Solver.of(solver.specification()).command(Map.of(), false));
    words.set(0, String.valueOf(Path.of(words.get(0)).getFileName()));
    return words;
  }

  private static void place(Instance instance, Path target) {
    if (!instance.file().toString().endsWith(".xz")) {
      Dimacs.write(Dimacs.read(instance.file()), target);
      return;
    }
    try {
      Files.copy(instance.file(), target);
    } catch (IOException e) {
      throw new UncheckedIOException(target + ": cannot be written", e);
    }
  }
}
