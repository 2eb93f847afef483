package org.cnftune.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnftune.formula.Model;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.answers.MaxSatOutput;

/**
 * A MaxSAT solver's answer in the format of the MaxSAT Evaluation 2024.
 *
 * @param status OPTIMUM or UNSAT if that is proved; any other is written as satisfiable or unknown,
 *     by whether there is a model
 * @param model the values, if there are any
 * @param cost the model's cost, if it is known
 */
public record MaxSatAnswer(RunStatus status, Optional<Model> model, OptionalLong cost) {
  private static final Pattern OWN_LINE =
      Pattern.compile("\\s*(o\\s+\\d.*|s\\s+OPTIMUM.*|v\\s+[01]{2,}\\s*)");

  /** The answer of a checked run. */
  public static MaxSatAnswer of(Solution solution) {
    RunResult result = solution.result();
    return new MaxSatAnswer(
        result.status(),
        solution.model(),
        result.hasCost() ? OptionalLong.of(result.cost()) : OptionalLong.empty());
  }

  /**
   * Whether a solver's output has a cost, an optimum or a model in bits, as no SAT solver's has.
   */
  public static boolean isIn(String text) {
    List<String> own = text.lines().filter(OWN_LINE.asMatchPredicate()).toList();
    // A SAT solver may leave the literal 10 alone on a line, but its model ends with a 0.
    return own.stream().anyMatch(line -> !line.strip().startsWith("v"))
        || (!own.isEmpty()
            && text.lines().noneMatch(line -> line.strip().matches("v(\\s.*)?\\s0")));
  }

  /**
   * Reads a solver's output, and takes its last model. The {@code v} lines hold literals or bits.
   *
   * @param warnings is told of variables without a value, which count as false
   */
  public static MaxSatAnswer parse(
      Object source, String text, int variables, Consumer<String> warnings) {
    List<Model> last = new ArrayList<>();
    MaxSatOutput output =
        new MaxSatOutput(
            variables,
            model -> {
              last.clear();
              last.add(model);
            });
    long number = 0;
    for (String line : text.lines().toList()) {
      number++;
      output.take(line);
      Optional<String> fault = fault(output, variables);
      if (fault.isPresent()) {
        throw InputException.at(source, number, fault.get());
      }
    }
    output.finish();
    RunStatus status =
        Stream.of(RunStatus.OPTIMUM, RunStatus.UNSAT)
            .filter(output::says)
            .findFirst()
            .orElse(RunStatus.SAT);
    if (last.isEmpty() != (status == RunStatus.UNSAT)) {
      throw InputException.in(
          source,
          last.isEmpty()
              ? "holds no model; let the solver print 'v' lines"
              : "says UNSAT, but holds a model");
    }
    if (output.values().missing() > 0) {
      warnings.accept(
          source
              + ": "
              + output.values().missing()
              + " of the map's "
              + variables
              + " variables have no value");
    }
    return new MaxSatAnswer(
        status, last.stream().findFirst(), last.isEmpty() ? OptionalLong.empty() : output.cost());
  }

  private static Optional<String> fault(MaxSatOutput output, int variables) {
    if (output.contradictsItself()) {
      return Optional.of("says both SAT and UNSAT");
    }
    if (output.values().highest() > variables) {
      return Optional.of(
          "the map does not fit this answer: it has "
              + variables
              + " variables, but the model sets variable "
              + output.values().highest());
    }
    return Optional.of(output.flaw()).filter(flaw -> !flaw.isEmpty());
  }

  /** This answer for a renamed formula, as an answer for the formula before the renaming. */
  public MaxSatAnswer before(Renaming renaming) {
    return new MaxSatAnswer(status, model.map(values -> values.before(renaming)), cost);
  }

  /** 30 for an optimum, 20 for UNSAT, 10 for any other model, else 0. */
  public int exitCode() {
    return status == RunStatus.OPTIMUM
        ? 30
        : status == RunStatus.UNSAT ? 20 : model.isPresent() ? 10 : 0;
  }

  /** Writes the {@code o} line, the {@code s} line and a {@code v} line of bits. */
  public void writeTo(OutputStream stream) throws IOException {
    StringBuilder text = new StringBuilder();
    cost.ifPresent(value -> text.append("o ").append(value).append('\n'));
    text.append(
        switch (status) {
          case OPTIMUM -> "s OPTIMUM FOUND\n";
          case UNSAT -> "s UNSATISFIABLE\n";
          case SAT, TIMEOUT, MEMOUT, CRASHED ->
              model.isPresent() ? "s SATISFIABLE\n" : "s UNKNOWN\n";
        });
    if (model.isPresent()) {
      text.append("v ");
      for (int variable = 1; variable <= model.get().variables(); variable++) {
        text.append(model.get().holds(variable) ? '1' : '0');
      }
      text.append('\n');
    }
    stream.write(text.toString().getBytes(UTF_8));
    stream.flush();
  }
}
