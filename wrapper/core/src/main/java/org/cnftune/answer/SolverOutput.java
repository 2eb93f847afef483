package org.cnftune.answer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Model;
import org.cnftune.runs.RunStatus;

/**
 * Reads what a solver prints: {@code s}, {@code v} and {@code o} lines, MiniSat's result file, or
 * toulbar2's log.
 */
public final class SolverOutput {
  private static final Pattern TOULBAR2_OPTIMUM = Pattern.compile("Optimum: (\\d+) in .*");

  /** "No solution found in" ends a search that was cut short, so it proves nothing. */
  private static final Pattern TOULBAR2_UNSAT =
      Pattern.compile("No solution (in |found by initial propagation).*");

  /** How cnftune's own script starts a comment that is meant for the run's note. */
  private static final String NOTE = "cnftune: ";

  private final FormulaKind kind;
  private final ValueLines values;
  private final Set<RunStatus> claims = EnumSet.noneOf(RunStatus.class);
  private OptionalLong cost = OptionalLong.empty();
  private String flaw = "";
  private String note = "";

  /**
   * Hands each model to {@code models} as soon as it is read, with the variables that it gave a
   * value.
   */
  public SolverOutput(FormulaKind kind, int variables, BiConsumer<Model, BitSet> models) {
    this.kind = kind;
    values = new ValueLines(variables, kind == FormulaKind.WCNF, models);
  }

  /** Reads a solver's log, and the file for its model if it made one. */
  public void read(Path log, Path modelFile) {
    eachLine(log, line -> take(line, false));
    values.close();
    eachLine(modelFile, line -> take(line, true));
    values.close();
  }

  /** Reads toulbar2's log, and its file with the values of the last model. */
  public void readToulbar2(Path log, Path modelFile) {
    eachLine(
        log,
        line -> {
          Matcher optimum = TOULBAR2_OPTIMUM.matcher(line);
          if (optimum.matches()) {
            takeCost(optimum.group(1));
            claims.add(RunStatus.OPTIMUM);
          } else if (TOULBAR2_UNSAT.matcher(line).matches()) {
            claims.add(RunStatus.UNSAT);
          }
        });
    eachLine(modelFile, line -> values.take(line.replace(" ", "")));
    values.close();
  }

  /**
   * Takes a line, and returns the status that it states. In a result file, lines need no {@code s}
   * or {@code v}.
   */
  Optional<RunStatus> take(String line, boolean resultFile) {
    String[] words = StringUtils.removeStart(line.strip(), "Total: ").split("\\s+", 2);
    String rest = words.length == 2 ? words[1] : "";
    if (words[0].equals("v")) {
      values.take(rest);
    } else if (words[0].equals("o") && kind == FormulaKind.WCNF) {
      values.close();
      takeCost(rest);
    } else if (words[0].equals("s")) {
      return takeStatus(rest);
    } else if (words[0].equals("c")) {
      note = rest.startsWith(NOTE) ? rest.substring(NOTE.length()) : note;
      // CaDiCaL prints "c UNKNOWN" and Lingeling "c s UNKNOWN".
      return rest.matches("(s )?UNKNOWN") ? takeStatus("UNKNOWN") : Optional.empty();
    } else if (resultFile && words[0].matches("[-+]?\\d.*")) {
      values.take(line);
    } else if (resultFile || words[0].matches("(UN)?SATISFIABLE|UNDECIDED")) {
      // ABC's solvers print the word and then their time, perhaps after "Total: ".
      return takeStatus(words[0]);
    }
    return Optional.empty();
  }

  /** Whether a line said OPTIMUM, SAT or UNSAT, or as TIMEOUT that the solver has no answer. */
  boolean says(RunStatus status) {
    return claims.contains(status);
  }

  /** The last {@code o} line. */
  OptionalLong cost() {
    return cost;
  }

  String note() {
    return note;
  }

  FormulaKind kind() {
    return kind;
  }

  ValueLines values() {
    return values;
  }

  /** What is wrong with a cost or a model as text, or nothing. */
  String flaw() {
    return flaw.isEmpty() ? values.flaw() : flaw;
  }

  private void takeCost(String text) {
    String word = text.split("\\s", 2)[0];
    try {
      cost = OptionalLong.of(Long.parseLong(word));
    } catch (NumberFormatException e) {
      flaw =
          "its cost '"
              + StringUtils.left(word, ValueLines.LONGEST_SHOWN)
              + "' is no whole number below 2^63";
    }
  }

  private Optional<RunStatus> takeStatus(String text) {
    Optional<RunStatus> status =
        Optional.ofNullable(
            switch (text.split("\\s", 2)[0]) {
              case "OPTIMUM" -> kind == FormulaKind.WCNF ? RunStatus.OPTIMUM : null;
              case "SATISFIABLE", "SAT" -> RunStatus.SAT;
              case "UNSATISFIABLE", "UNSAT" -> RunStatus.UNSAT;
              case "UNKNOWN", "INDETERMINATE", "INDET", "UNDECIDED" -> RunStatus.TIMEOUT;
              default -> null;
            });
    if (status.isPresent() && kind == FormulaKind.WCNF) {
      values.close();
    }
    status.ifPresent(claims::add);
    return status;
  }

  private static void eachLine(Path file, Consumer<String> reader) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
      lines.forEach(reader);
    } catch (NoSuchFileException e) {
      // When the supervising shell is killed, its guard removes the run's folder.
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be read", e);
    }
  }
}
