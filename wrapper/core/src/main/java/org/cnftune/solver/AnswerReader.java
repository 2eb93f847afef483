package org.cnftune.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.cnftune.formula.Model;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunStatus;

/**
 * Reads a solver's saved output. It is stricter than the reader of a live run, because there may be
 * no formula to check the models against.
 */
final class AnswerReader {
  private static final Set<String> NO_ANSWER = Set.of("UNKNOWN", "INDETERMINATE", "INDET");

  private final Object source;
  private final int variables;
  private final List<Answer> models = new ArrayList<>();
  private final BitSet assigned = new BitSet();
  private final BitSet positive = new BitSet();
  private long line;
  private long lastValueLine;
  private long lastSatLine;
  private long gaveUpLine;
  private int satLines;
  private boolean unsat;

  private AnswerReader(Object source, int variables) {
    this.source = source;
    this.variables = variables;
  }

  static List<Answer> read(Object source, String text, int variables) {
    AnswerReader reader = new AnswerReader(source, variables);
    boolean tagged = text.lines().anyMatch(each -> each.stripLeading().matches("[sv]\\s.*"));
    text.lines().forEach(each -> reader.take(each, tagged));
    return reader.finish();
  }

  /** MiniSat's result file is not tagged: it has no {@code s} or {@code v} before its lines. */
  private void take(String text, boolean tagged) {
    line++;
    StringTokenizer words = new StringTokenizer(text);
    String first = words.hasMoreTokens() ? words.nextToken() : "";
    if (first.equals("v")) {
      takeValues(words);
    } else if (first.equals("s")) {
      takeStatus(words.hasMoreTokens() ? words.nextToken() : "");
    } else if (!tagged && first.equals("p")) {
      throw refusal("this seems to be a formula, not a solver's answer");
    } else if (!tagged && first.matches("[-+]?\\d.*")) {
      if (models.size() >= Math.max(1, satLines)) {
        throw refusal("numbers follow the model's closing 0, so this is no solver's answer");
      }
      takeValues(new StringTokenizer(text));
    } else if (!tagged && (first.matches("(UN)?SAT(ISFIABLE)?") || NO_ANSWER.contains(first))) {
      takeStatus(first);
    }
  }

  private void takeStatus(String word) {
    requireClosedModel();
    switch (word) {
      case "SAT", "SATISFIABLE" -> {
        satLines++;
        lastSatLine = line;
      }
      case "UNSAT", "UNSATISFIABLE" -> unsat = true;
      // PicoSAT counts its models after the last one.
      case "SOLUTIONS", "OPTIMUM" -> {}
      default -> {
        if (!NO_ANSWER.contains(word)) {
          throw refusal("expected SATISFIABLE or UNSATISFIABLE but found '" + word + "'");
        }
        gaveUpLine = line;
      }
    }
    // A solver that lists all models ends with UNSAT, once it has excluded each of them.
    if (unsat && (lastSatLine == line || satLines > models.size())) {
      throw refusal("says both SAT and UNSAT");
    }
  }

  private void takeValues(StringTokenizer words) {
    if (unsat) {
      throw refusal("says both SAT and UNSAT");
    }
    lastValueLine = line;
    while (words.hasMoreTokens()) {
      int literal = literal(words.nextToken());
      int variable = Math.abs(literal);
      if (literal == 0) {
        closeModel();
      } else if (assigned.get(variable) && positive.get(variable) != (literal > 0)) {
        throw refusal("the model makes variable " + variable + " both true and false");
      } else {
        lastValueLine = line;
        assigned.set(variable);
        positive.set(variable, literal > 0);
      }
    }
  }

  private int literal(String word) {
    long literal;
    try {
      literal = Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw refusal("the model holds '" + word + "', which is no literal");
    }
    if (Math.abs(literal) > variables) {
      throw refusal(
          "the map does not fit this answer: it has "
              + variables
              + " variables, but the model sets variable "
              + Math.abs(literal));
    }
    return (int) literal;
  }

  private void closeModel() {
    assigned.flip(1, variables + 1);
    Set<Integer> unassigned = assigned.stream().boxed().collect(Collectors.toSet());
    models.add(new Answer(RunStatus.SAT, Optional.of(new Model(variables, positive)), unassigned));
    assigned.clear();
    positive.clear();
    lastValueLine = 0;
  }

  private void requireClosedModel() {
    if (lastValueLine > 0) {
      throw InputException.at(
          source, lastValueLine, "the model has no closing 0; it seems to be cut off");
    }
  }

  private List<Answer> finish() {
    requireClosedModel();
    if (!models.isEmpty() && satLines > models.size()) {
      throw InputException.at(
          source, lastSatLine, "there are more answers than models; it seems to be cut off");
    }
    List<Answer> answers = new ArrayList<>(models);
    if (unsat || (models.isEmpty() && satLines > 0)) {
      answers.add(new Answer(unsat ? RunStatus.UNSAT : RunStatus.SAT, Optional.empty()));
    }
    if (answers.isEmpty()) {
      throw gaveUpLine > 0
          ? InputException.at(source, gaveUpLine, "the solver stopped without an answer")
          : InputException.in(source, "holds no solver's answer");
    }
    return List.copyOf(answers);
  }

  private InputException refusal(String cause) {
    return InputException.at(source, line, cause);
  }
}
