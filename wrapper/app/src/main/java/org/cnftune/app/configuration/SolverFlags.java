package org.cnftune.app.configuration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.CallingConvention;
import org.cnftune.solver.external.KnownSolver;

/** The words that a solver's program is given, apart from its files. */
public final class SolverFlags {
  private SolverFlags() {}

  /** Those that set some options. */
  public static List<String> tuned(Solver solver, Map<String, String> options) {
    List<String> words = new ArrayList<>(solver.command(options, false));
    solver.command(Map.of(), false).forEach(words::remove);
    return words;
  }

  /** Those of a user's own command, unless they change only what it prints. */
  public static List<String> own(Solver solver) {
    List<String> words =
        solver.command(Map.of(), false).stream()
            .skip(1)
            .filter(word -> !word.matches("(?s).*\\{(cnf|model)}.*"))
            .toList();
    return solver
        .recognised()
        .map(known -> without(words, known, CallingConvention.of(known).outputFlags()))
        .orElse(words);
  }

  /** The flags among a call's words, each with its value, but for those that match a pattern. */
  public static List<String> without(List<String> words, KnownSolver solver, String pattern) {
    List<String> kept = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      String word = words.get(at);
      boolean isFlag = word.matches("(?s)-.+");
      boolean hasValue =
          isFlag
              && at + 1 < words.size()
              && !word.contains("=")
              && (word.matches(solver.flagsWithValue()) || words.get(at + 1).matches("-?[0-9.]+"));
      List<String> flag = words.subList(at, at + (hasValue ? 2 : 1));
      if (isFlag && !String.join(" ", flag).matches(pattern)) {
        kept.addAll(flag);
      }
      at += flag.size();
    }
    return kept;
  }
}
