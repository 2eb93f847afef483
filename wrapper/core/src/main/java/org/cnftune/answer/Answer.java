package org.cnftune.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.OptionalLong;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Model;
import org.cnftune.formula.Renaming;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * An answer in the format of the SAT Competition, or of the MaxSAT Evaluation 2024.
 *
 * @param status one that is no answer is written as satisfiable or unknown, by whether there is a
 *     model
 * @param cost a MaxSAT model's cost, if it is known
 * @param unassigned how many variables the solver gave no value; they count as false
 */
public record Answer(
    FormulaKind kind, RunStatus status, Optional<Model> model, OptionalLong cost, int unassigned) {
  private static final int LINE_WIDTH = 72;

  /** The answer of a checked run. */
  public static Answer of(FormulaKind kind, RunResult result, Optional<Model> model) {
    return new Answer(
        kind,
        result.status(),
        model,
        result.hasCost() ? OptionalLong.of(result.cost()) : OptionalLong.empty(),
        0);
  }

  /** This answer for a renamed formula, as an answer for the formula before the renaming. */
  public Answer before(Renaming renaming) {
    return new Answer(kind, status, model.map(values -> values.before(renaming)), cost, unassigned);
  }

  /** 30 for an optimum, 20 for UNSAT, 10 for any other model, else 0. */
  public int exitCode() {
    return switch (status) {
      case OPTIMUM -> 30;
      case UNSAT -> 20;
      case SAT -> 10;
      case TIMEOUT, MEMOUT, CRASHED -> model.isPresent() ? 10 : 0;
    };
  }

  /** Writes the {@code o}, {@code s} and {@code v} lines. */
  public void writeTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    out.write(cost.isPresent() ? "o " + cost.getAsLong() + "\n" : "");
    out.write(
        switch (exitCode()) {
          case 30 -> "s OPTIMUM FOUND\n";
          case 20 -> "s UNSATISFIABLE\n";
          case 10 -> "s SATISFIABLE\n";
          default -> "s UNKNOWN\n";
        });
    if (model.isPresent() && kind == FormulaKind.CNF) {
      writeLiterals(model.get(), out);
    } else if (model.isPresent()) {
      out.write("v ");
      for (int variable = 1; variable <= model.get().variables(); variable++) {
        out.write(model.get().holds(variable) ? '1' : '0');
      }
      out.write('\n');
    }
    out.flush();
  }

  private static void writeLiterals(Model values, Writer out) throws IOException {
    StringBuilder line = new StringBuilder("v");
    for (int variable = 1; variable <= values.variables(); variable++) {
      line.append(' ').append(values.holds(variable) ? variable : -variable);
      if (line.length() > LINE_WIDTH) {
        out.append(line).append('\n');
        line.setLength(1);
      }
    }
    out.append(line).append(" 0\n");
  }
}
