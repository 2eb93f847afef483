package org.cnftune.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import org.cnftune.formula.Model;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunStatus;

/**
 * A solver's answer in the SAT Competition's format.
 *
 * @param status anything but SAT and UNSAT is written as unknown
 * @param model the values, if there are any
 */
public record Answer(RunStatus status, Optional<Model> model) {
  private static final int LINE_WIDTH = 72;

  /** Reads {@code s} and {@code v} lines, or MiniSat's result file. */
  public static Answer parse(Object source, String text, int variables) {
    SolverOutput output = new SolverOutput(variables);
    if (text.lines().noneMatch(line -> line.startsWith("s ") || line.startsWith("v "))) {
      output.expectModelFile();
    }
    byte[] bytes = text.getBytes(UTF_8);
    output.accept(bytes, bytes.length);
    output.finish();
    Optional<Model> model = output.model();
    if (!output.flaw().isEmpty()) {
      throw InputException.in(source, output.flaw());
    }
    boolean sat = output.saysSat() || model.isPresent();
    if (sat == output.saysUnsat()) {
      throw InputException.in(source, sat ? "says both SAT and UNSAT" : "holds no solver's answer");
    }
    return new Answer(sat ? RunStatus.SAT : RunStatus.UNSAT, model);
  }

  /** 10 for SAT, 20 for UNSAT, else 0. */
  public int exitCode() {
    return status == RunStatus.SAT ? 10 : status == RunStatus.UNSAT ? 20 : 0;
  }

  /** Writes the {@code s} line and the {@code v} lines. */
  public void writeTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    out.write(
        switch (status) {
          case SAT -> "s SATISFIABLE\n";
          case UNSAT -> "s UNSATISFIABLE\n";
          case TIMEOUT, MEMOUT, CRASHED -> "s UNKNOWN\n";
        });
    if (model.isPresent()) {
      StringBuilder line = new StringBuilder("v");
      for (int variable = 1; variable <= model.get().variables(); variable++) {
        line.append(' ').append(model.get().holds(variable) ? variable : -variable);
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
