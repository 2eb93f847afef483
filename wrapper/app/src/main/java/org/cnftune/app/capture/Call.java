package org.cnftune.app.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.OwnCommands;
import org.cnftune.app.configuration.SolverFlags;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.storage.JournalReader;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.CallingConvention;
import org.cnftune.solver.external.KnownSolver;

/**
 * A call of a solver that was captured.
 *
 * @param formula its file, from the capture's folder
 * @param solver the program's name
 * @param flags its arguments, with {@code {cnf}} for the formula
 * @param started when it was made
 * @param seconds the wall-clock time that it took
 */
public record Call(
    String formula, String solver, List<String> flags, String started, double seconds) {
  /** The calls of all runs in a folder; none if nothing was captured there. */
  static List<Call> in(Path folder) {
    return Stream.concat(Stream.of(folder), FormulaStore.runs(folder).stream())
        .flatMap(
            run ->
                new JournalReader<>(
                        run, Grouping.CALLS.getFileName().toString(), Call.class, line -> {})
                    .next().stream())
        .toList();
  }

  /** The {@code --solver} that most of the captured time went to, if it can run here. */
  public static Optional<String> usualSolver(Path folder) {
    Optional<String> usual =
        in(folder).stream()
            .collect(
                Collectors.groupingBy(
                    Call::specification, TreeMap::new, Collectors.summingDouble(Call::seconds)))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    try {
      usual.ifPresent(Solver::of);
      if (usual.isPresent()
          && !StoredSolver.isKnown(usual.get())
          && !OwnCommands.includes(usual.get())) {
        throw new InputException(
            "it was captured by someone else; if you trust it, give it as --solver "
                + Words.quote(usual.get().replaceAll("\\p{Cc}", "?")));
      }
      return usual;
    } catch (InputException e) {
      System.err.println(
          "cnftune: warning: the captured solver is not the original: " + e.getMessage());
      return Optional.empty();
    }
  }

  /**
   * The call as a {@code --solver}. It leaves out what only changes the output, and whatever may
   * write a user's file.
   */
  String specification() {
    Optional<KnownSolver> known = KnownSolver.ofProgram(solver);
    if (known.isEmpty()) {
      List<String> words = flags.stream().takeWhile(word -> !word.contains("{cnf}")).toList();
      String formula = flags.stream().filter(word -> word.contains("{cnf}")).findFirst().orElse("");
      List<String> kept =
          Stream.concat(
                  words.stream(),
                  flags.stream().skip(words.size() + 1L).filter(word -> word.startsWith("-")))
              .filter(word -> !word.matches("(?s).*(/|\\.[a-zA-Z]).*"))
              .toList();
      return formula.isEmpty()
          ? command(List.of("sh", "-c", "exec \"$@\" <\"$0\"", "{cnf}", solver), kept)
          : command(Stream.concat(Stream.of(solver), kept.stream()).toList(), List.of(formula));
    }
    CallingConvention convention = CallingConvention.of(known.get());
    List<String> kept =
        SolverFlags.without(
            flags,
            known.get(),
            String.join(
                "|",
                convention.outputFlags(),
                convention.specialFlags(),
                ".*[/{].*",
                "--(no-)?(binary|lrat|frat|force)(=.*)?"));
    if (kept.isEmpty()) {
      return solver.equals(known.get().program) ? known.get().label() : solver;
    }
    List<String> usual =
        Words.split(known.get().arguments).stream()
            .filter(word -> !word.contains("{seed"))
            .toList();
    return command(
        List.of(solver),
        usual.stream()
            .flatMap(
                word ->
                    word.equals("{options}")
                        ? Stream.concat(kept.stream(), Stream.of(word))
                        : Stream.of(word))
            .toList());
  }

  private static String command(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream())
        .map(word -> word.matches("\\{\\w+}") ? word : Words.quote(word))
        .collect(Collectors.joining(" "));
  }
}
