package org.cnftune.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunStatus;

/**
 * Reads a solver's saved output. It refuses more than a live run does, because there may be no
 * formula to check the models against.
 */
public final class SavedAnswers {
  private static final Pattern MAXSAT_LINE =
      Pattern.compile("\\s*(o\\s+\\d.*|s\\s+OPTIMUM.*|v\\s+[01]{2,}\\s*)");

  private final Object source;
  private final int variables;
  private final SolverOutput output;
  private final List<Answer> answers = new ArrayList<>();
  private long line;
  private long lastValueLine;
  private long lastSatLine;
  private int satLines;

  private SavedAnswers(Object source, FormulaKind kind, int variables) {
    this.source = source;
    this.variables = variables;
    output =
        new SolverOutput(
            kind,
            variables,
            (model, assigned) ->
                answers.add(
                    new Answer(
                        kind,
                        RunStatus.SAT,
                        Optional.of(model),
                        OptionalLong.empty(),
                        variables - assigned.cardinality())));
  }

  /** MaxSAT if the text has a cost, an optimum or a model in bits, as no SAT solver's has. */
  public static FormulaKind kindOf(String text) {
    List<String> own = text.lines().filter(MAXSAT_LINE.asMatchPredicate()).toList();
    // A SAT solver may leave the literal 10 alone on a line, but its model ends with a 0.
    boolean maxSat =
        own.stream().anyMatch(line -> !line.strip().startsWith("v"))
            || (!own.isEmpty()
                && text.lines().noneMatch(line -> line.strip().matches("v(\\s.*)?\\s0")));
    return maxSat ? FormulaKind.WCNF : FormulaKind.CNF;
  }

  /** An answer for each model of a SAT solver, and for the last one of a MaxSAT solver. */
  public static List<Answer> read(Object source, String text, FormulaKind kind, int variables) {
    SavedAnswers reader = new SavedAnswers(source, kind, variables);
    boolean resultFile = text.lines().noneMatch(each -> each.stripLeading().matches("[sv]\\s.*"));
    text.lines().forEach(each -> reader.take(each, resultFile));
    return kind == FormulaKind.CNF ? reader.allModels() : List.of(reader.lastModel());
  }

  private void take(String text, boolean resultFile) {
    line++;
    boolean hasValues = text.stripLeading().matches(resultFile ? "[-+]?\\d.*" : "v\\s.*");
    require(
        !resultFile || !text.startsWith("p "), "this seems to be a formula, not a solver's answer");
    require(
        !resultFile || !hasValues || answers.size() < Math.max(1, satLines),
        "numbers follow the model's closing 0, so this is no solver's answer");
    Optional<RunStatus> status = output.take(text, resultFile);
    require(
        status.isPresent() || !text.startsWith("s ") || text.matches("s (SOLUTIONS|OPTIMUM).*"),
        "expected SATISFIABLE or UNSATISFIABLE");
    lastValueLine = hasValues ? line : lastValueLine;
    if (status.isPresent()) {
      requireClosedModel();
    }
    if (status.equals(Optional.of(RunStatus.SAT))) {
      satLines++;
      lastSatLine = line;
    }
    // A solver that lists all models ends with UNSAT, once it has excluded each of them.
    require(
        !output.says(RunStatus.UNSAT)
            || !(hasValues
                || lastSatLine == line
                || satLines > answers.size()
                || output.says(RunStatus.OPTIMUM)),
        "says both SAT and UNSAT");
    require(
        output.values().highest() <= variables,
        "the map does not fit this answer: it has "
            + variables
            + " variables, but the model sets variable "
            + output.values().highest());
    require(output.flaw().isEmpty(), output.flaw());
  }

  private List<Answer> allModels() {
    requireClosedModel();
    if (!answers.isEmpty() && satLines > answers.size()) {
      throw InputException.at(
          source, lastSatLine, "there are more answers than models; it seems to be cut off");
    }
    boolean unsat = output.says(RunStatus.UNSAT);
    if (unsat || (answers.isEmpty() && satLines > 0)) {
      answers.add(
          new Answer(
              FormulaKind.CNF,
              unsat ? RunStatus.UNSAT : RunStatus.SAT,
              Optional.empty(),
              OptionalLong.empty(),
              0));
    }
    if (answers.isEmpty()) {
      throw InputException.in(
          source,
          output.says(RunStatus.TIMEOUT)
              ? "the solver stopped without an answer"
              : "holds no solver's answer");
    }
    return answers;
  }

  private Answer lastModel() {
    output.values().close();
    if (answers.isEmpty() != output.says(RunStatus.UNSAT)) {
      throw InputException.in(
          source,
          answers.isEmpty()
              ? "holds no model; let the solver print 'v' lines"
              : "says UNSAT, but holds a model");
    }
    if (answers.isEmpty()) {
      return new Answer(
          FormulaKind.WCNF, RunStatus.UNSAT, Optional.empty(), OptionalLong.empty(), 0);
    }
    Answer last = answers.get(answers.size() - 1);
    return new Answer(
        FormulaKind.WCNF,
        output.says(RunStatus.OPTIMUM) ? RunStatus.OPTIMUM : RunStatus.SAT,
        last.model(),
        output.cost(),
        last.unassigned());
  }

  private void requireClosedModel() {
    if (output.values().isOpen()) {
      throw InputException.at(
          source, lastValueLine, "the model has no closing 0; it seems to be cut off");
    }
  }

  private void require(boolean sound, String cause) {
    if (!sound) {
      throw InputException.at(source, line, cause);
    }
  }
}
