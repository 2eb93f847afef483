package org.cnftune.solver.answers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.formula.Model;
import org.cnftune.runs.RunStatus;

/** Reads a MaxSAT solver's {@code o}, {@code s} and {@code v} lines, or what toulbar2 prints. */
public final class MaxSatOutput {
  private static final Pattern TOULBAR2_OPTIMUM = Pattern.compile("Optimum: (\\d+) in .*");

  /** "No solution found in" ends a search that was cut short, so it proves nothing. */
  private static final Pattern TOULBAR2_UNSAT =
      Pattern.compile("No solution (in |found by initial propagation).*");

  private final ValueLines values;
  private final Set<RunStatus> claims = new HashSet<>();
  private OptionalLong cost = OptionalLong.empty();
  private String flaw = "";

  /** Hands each model to {@code models} as soon as it is read. */
  public MaxSatOutput(int variables, Consumer<Model> models) {
    values = new ValueLines(variables, models);
  }

  /** Reads a file in the MaxSAT Evaluation's format, if the solver made it. */
  public void read(Path file) {
    eachLine(file, this::take);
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

  /** Takes one line. */
  public void take(String line) {
    String text = line.strip();
    if (text.isEmpty() || (text.length() > 1 && text.charAt(1) > ' ')) {
      return;
    }
    String rest = text.substring(1).strip();
    switch (text.charAt(0)) {
      case 'v' -> values.take(rest);
      case 'o' -> {
        values.close();
        takeCost(rest);
      }
      case 's' -> {
        values.close();
        takeStatus(rest);
      }
      default -> {}
    }
  }

  /** Ends a last model that nothing follows. */
  public void finish() {
    values.close();
  }

  /** Whether an {@code s} line said OPTIMUM, SAT or UNSAT. */
  public boolean says(RunStatus status) {
    return claims.contains(status);
  }

  /** Whether it says UNSAT, and also that there is a model. */
  public boolean contradictsItself() {
    return says(RunStatus.UNSAT) && claims.size() > 1;
  }

  /** The last {@code o} line. */
  public OptionalLong cost() {
    return cost;
  }

  /** What is known of the models as text. */
  public ValueLines values() {
    return values;
  }

  /** What is wrong with a cost or a model as text, or nothing. */
  public String flaw() {
    return flaw.isEmpty() ? values.flaw() : flaw;
  }

  private void takeCost(String text) {
    String word = text.split("\\s", 2)[0];
    try {
      cost = OptionalLong.of(Long.parseLong(word));
    } catch (NumberFormatException e) {
      flaw =
          "its cost '"
              + word.substring(0, Math.min(24, word.length()))
              + "' is no whole number below 2^63";
    }
  }

  private void takeStatus(String text) {
    switch (text.split("\\s", 2)[0]) {
      case "OPTIMUM" -> claims.add(RunStatus.OPTIMUM);
      case "SATISFIABLE", "SAT" -> claims.add(RunStatus.SAT);
      case "UNSATISFIABLE", "UNSAT" -> claims.add(RunStatus.UNSAT);
      default -> {}
    }
  }

  private static void eachLine(Path file, Consumer<String> reader) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (BufferedReader in = Files.newBufferedReader(file, ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        reader.accept(line);
      }
    } catch (NoSuchFileException e) {
      // When the supervising shell is killed, its guard removes the run's folder.
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be read", e);
    }
  }
}
