package org.cnftune.app.tuning.results;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cnftune.app.installation.Installation;
import org.cnftune.internal.AtomicFile;
import org.cnftune.internal.Words;
import org.cnftune.solver.Solver;
import org.cnftune.solver.options.HugePages;

/** Writes the shell script that applies a tuning run's result and behaves as a SAT solver. */
final class SolverScript {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(cnf|model|proof)}");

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
    String script =
        Pattern.compile("@([A-Z_]+)@")
            .matcher(template())
            .replaceAll(field -> Matcher.quoteReplacement(fields.getOrDefault(field.group(1), "")));
    AtomicFile.writeString(file, script);
    if (!file.toFile().setExecutable(true, false)) {
      System.err.println(
          "cnftune: warning: " + file + " cannot be made executable; run it with sh");
    }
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

  private static String template() {
    try {
      return Resources.toString(
          Resources.getResource(SolverScript.class, "solver.sh"), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("solver.sh cannot be read from this installation", e);
    }
  }
}
