package org.cnftune.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnftune.formula.Model;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunStatus;

/**
 * A solver's answer in the SAT Competition's format.
 *
 * @param status anything but an answer is written as unknown
 * @param model the values, if there are any
 * @param unassigned the variables that the solver gave no value; they are not written
 */
public record Answer(RunStatus status, Optional<Model> model, Set<Integer> unassigned) {
  private static final int LINE_WIDTH = 72;

  /** Keeps its own copy of the unassigned variables. */
  public Answer {
    unassigned = Set.copyOf(unassigned);
  }

  /** An answer whose model, if it has one, is complete. */
  public Answer(RunStatus status, Optional<Model> model) {
    this(status, model, Set.of());
  }

  /** Reads one answer: {@code s} and {@code v} lines, or MiniSat's result file. */
  public static Answer parse(Object source, String text, int variables) {
    List<Answer> answers = parseAll(source, text, variables);
    if (answers.size() > 1) {
      throw InputException.in(source, "holds " + answers.size() + " answers, not one");
    }
    return answers.get(0);
  }

  /** As {@link #parse}, with an answer for each model of a solver that lists several. */
  public static List<Answer> parseAll(Object source, String text, int variables) {
    return AnswerReader.read(source, text, variables);
  }

  /** This answer for a renamed formula, as an answer for the formula before the renaming. */
  public Answer before(Renaming renaming) {
    Renaming inverse = renaming.inverse();
    return new Answer(
        status,
        model.map(values -> values.before(renaming)),
        unassigned.stream().map(name -> Math.abs(inverse.apply(name))).collect(Collectors.toSet()));
  }

  /** 10 for SAT, 20 for UNSAT, else 0. */
  public int exitCode() {
    return status == RunStatus.UNSAT ? 20 : status.answered() ? 10 : 0;
  }

  /** Writes the {@code s} line and the {@code v} lines. */
  public void writeTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    out.write(
        switch (status) {
          case SAT, OPTIMUM -> "s SATISFIABLE\n";
          case UNSAT -> "s UNSATISFIABLE\n";
          case TIMEOUT, MEMOUT, CRASHED -> "s UNKNOWN\n";
        });
    if (model.isPresent()) {
      StringBuilder line = new StringBuilder("v");
      for (int variable = 1; variable <= model.get().variables(); variable++) {
        if (unassigned.isEmpty() || !unassigned.contains(variable)) {
          line.append(' ').append(model.get().holds(variable) ? variable : -variable);
        }
        if (line.length() > LINE_WIDTH) {
          out.append(line).append('\n');
          line.setLength(1);
        }
      }
      out.append(line).append(" 0\n");
    }
    out.flush();
  }
}
