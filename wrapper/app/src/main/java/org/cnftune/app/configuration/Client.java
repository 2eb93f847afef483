package org.cnftune.app.configuration;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;

/**
 * A program that has CaDiCaL built in, and so takes its options from the environment.
 *
 * @param command with {@code {input}} for a file of its own kind
 * @param answer a pattern for the words in its output that no option may change
 * @param presets by name, the variables that each of CaDiCaL's presets stands for
 */
public record Client(String command, String answer, Map<String, Map<String, String>> presets) {
  public static final String INPUT = "{input}";
  public static final String SAT_OR_UNSAT = "(?i)\\b(un)?sat(isfiable)?\\b";

  public Client {
    if (!command.contains(INPUT)) {
      throw new InputException(
          "--client needs " + INPUT + " where the file goes, as in 'cvc5 " + INPUT + "'");
    }
    try {
      Pattern.compile(answer);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "--answer '" + answer + "' is no regular expression: " + e.getDescription());
    }
  }

  /** Its program and arguments. */
  public List<String> words() {
    return Words.split(command);
  }

  /** The variables that give it a configuration. */
  public Map<String, String> variablesByName(SolverConfiguration configuration) {
    return CadicalVariables.of(
        configuration.settings().solverOptions(),
        (name, value) -> presets.getOrDefault(value, Map.of()));
  }

  /** The same as words for {@code env}. */
  public List<String> variables(SolverConfiguration configuration) {
    return CadicalVariables.assignments(variablesByName(configuration));
  }
}
