package org.cnftune.runs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.input.Words;

/** The words by which tables say how a run ended. */
final class StatusWords {
  private static final Map<String, RunStatus> WORDS = new HashMap<>();

  static {
    Map.of(
            RunStatus.SAT, "SAT SATISFIABLE",
            RunStatus.UNSAT, "UNSAT UNSATISFIABLE",
            RunStatus.OPTIMUM, "OPTIMUM OPTIMUMFOUND",
            RunStatus.TIMEOUT, "TIMEOUT TO TIMELIMIT UNKNOWN INDET INDETERMINATE UNSOLVED",
            RunStatus.MEMOUT, "MEMOUT MO OUTOFMEMORY",
            RunStatus.CRASHED, "CRASHED CRASH ERROR FAILED ABORTED")
        .forEach((status, words) -> Words.split(words).forEach(word -> WORDS.put(word, status)));
  }

  private StatusWords() {}

  /** Case, spaces and a remark in parentheses do not matter. */
  static Optional<RunStatus> of(String cell) {
    String word = StringUtils.substringBefore(cell, '(').toUpperCase(Locale.ROOT);
    return Optional.ofNullable(WORDS.get(StringUtils.replaceChars(word, " _-/", "")));
  }
}
