package org.cnftune.app.tuning.results;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cnftune.app.installation.Installation;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfForm;
import org.cnftune.internal.AtomicFile;
import org.cnftune.internal.Words;
import org.cnftune.solver.MaxSatSolver;
import org.cnftune.solver.Solver;
import org.cnftune.solver.options.HugePages;

/**
 * Writes the shell script that applies a tuning run's result and behaves as a SAT or a MaxSAT
 * solver.
 */
final class SolverScript {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(cnf|model|proof)}");

  /** awk computes in doubles. */
  private static final long EXACT_IN_AWK = (1L << 53) - 2;

  private SolverScript() {}

  /**
   * Replaces {@code file}, which lies beside {@code ordering.json}.
   *
   * @param direct whether the solver can be called on the formula as it is, without Java
   */
  static void write(Path file, Solver solver, Map<String, String> options, boolean direct) {
    Map<String, String> fields = new HashMap<>();
    fields.put("DIRECT", direct ? "yes" : "no");
    fields.put("CNFTUNE", Words.quote(Installation.home().resolve("cnftune")));
    fields.put("PROVES", solver.writesProofs() ? "yes" : "no");
    fields.put(
        "MODEL_FILE",
        solver.command(options, false).stream().anyMatch(word -> word.contains("{model}"))
            ? "yes"
            : "no");
    fields.put(
        "PROGRAM", Words.quote(solver.command(options, false).stream().findFirst().orElse("")));
    fields.put("ENVIRONMENT", HugePages.isOn(options) ? HugePages.EXPORT + "\n" : "");
    fields.put("ARGUMENTS", arguments(solver.command(options, false)));
    fields.put("PROOF_ARGUMENTS", arguments(solver.command(options, true)));
    fields.putAll(solver instanceof MaxSatSolver maxSat ? forMaxSat(maxSat, direct) : forSat());
    String template =
        resource("solver.sh") + resource(solver instanceof MaxSatSolver ? "maxsat.sh" : "sat.sh");
    String script =
        Pattern.compile("@([A-Z_]+)@")
            .matcher(template)
            .replaceAll(field -> Matcher.quoteReplacement(fields.getOrDefault(field.group(1), "")));
    AtomicFile.writeString(file, script);
    if (!file.toFile().setExecutable(true, false)) {
      System.err.println(
          "cnftune: warning: " + file + " cannot be made executable; run it with sh");
    }
  }

  private static Map<String, String> forSat() {
    return Map.of(
        "PROBLEM", "SAT",
        "SUFFIX", FormulaKind.CNF.suffix(),
        "ANYTIME", "no",
        "USAGE",
            "[FORMULA [PROOF]]\nReads standard input without a formula. Exits 10 for SAT and 20 for UNSAT.");
  }

  private static Map<String, String> forMaxSat(MaxSatSolver solver, boolean direct) {
    Optional<WcnfForm> form = direct ? solver.form() : Optional.empty();
    return Map.of(
        "PROBLEM",
        "MaxSAT",
        "SUFFIX",
        FormulaKind.WCNF.suffix(),
        "ANYTIME",
        "yes",
        "USAGE",
        "[FORMULA]\nReads standard input without a formula. Exits 30 for an optimum, 10 for another model and 20 for UNSAT.",
        "FORM",
        form.map(known -> known == WcnfForm.CLASSIC ? "classic" : "2022").orElse("unknown"),
        "LOW_TOP",
        solver.takesLowTop() ? "1" : "0",
        "WEIGHT_LIMIT",
        Long.toString(Math.min(EXACT_IN_AWK, solver.weightLimit())),
        "SUM_LIMIT",
        Long.toString(Math.min(EXACT_IN_AWK, solver.sumLimit())));
  }

  /** Each word is quoted, apart from its placeholders, which become the script's variables. */
  private static String arguments(List<String> command) {
    return command.stream().skip(1).map(SolverScript::word).collect(Collectors.joining(" "));
  }

  private static String word(String text) {
    Matcher placeholder = PLACEHOLDER.matcher(text);
    if (!placeholder.find()) {
      return Words.quote(text);
    }
    String before = text.substring(0, placeholder.start());
    String after = text.substring(placeholder.end());
    return (before.isEmpty() ? "" : Words.quote(before))
        + ("\"$" + placeholder.group(1) + "\"")
        + (after.isEmpty() ? "" : word(after));
  }

  private static String resource(String name) {
    try {
      return Resources.toString(
          Resources.getResource(SolverScript.class, name), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(name + " cannot be read from this installation", e);
    }
  }
}
