package org.cnftune.app.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.installation.Installation;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.solver.Solver;
import org.cnftune.solver.WcnfReading;
import org.cnftune.solver.options.HugePages;

/**
 * Writes the bash script that behaves as a SAT or a MaxSAT solver: its members as data, and then a
 * fixed runner.
 */
public final class SolverScript {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(cnf|model|proof)}");

  /** awk computes in doubles. */
  private static final long EXACT_IN_AWK = (1L << 53) - 2;

  private static final String START =
      """
      #!/usr/bin/env bash
      # A %s solver, written by 'cnftune tune'. It does not follow later edits of schedule.json.
      # shellcheck disable=SC2016,SC2034,SC2317 # Quoted text is for awk, and functions are called by name.
      # shellcheck disable=SC2030,SC2031,SC2154 # A coprocess has its own variables, and bash sets its PID.
      [ -n "${BASH_VERSION-}" ] || exec bash "$0" "$@"

      """;

  private SolverScript() {}

  /** Replaces {@code file}. The script takes the flags of the last member. */
  public static void write(Path file, FormulaKind kind, Schedule schedule) {
    write(file, kind, schedule, false);
  }

  /** With {@code reports}, the script says in a comment what {@link ScriptNote} reads. */
  static void write(Path file, FormulaKind kind, Schedule schedule, boolean reports) {
    List<Schedule.Member> members = schedule.members();
    boolean sat = kind == FormulaKind.CNF;
    List<String> names =
        IntStream.rangeClosed(1, members.size())
            .mapToObj(number -> number < members.size() ? "member_" + number : "original")
            .toList();
    StringBuilder script = new StringBuilder(START.formatted(sat ? "SAT" : "MaxSAT"));
    script
        .append(scalar("problem", sat ? "SAT" : "MaxSAT"))
        .append(scalar("suffix", kind.suffix()))
        .append(scalar("usage", usage(sat)))
        .append(array("cnftune", Installation.launcher().stream().map(Words::quote)))
        .append(scalar("huge_page_settings", HugePages.SETTINGS))
        .append(
            scalar(
                "all_known", members.stream().allMatch(member -> solver(member, kind).isKnown())))
        .append(scalar("reports", reports))
        .append(array("members", names.stream()));
    for (int i = 0; i < members.size(); i++) {
      script.append("\n" + names.get(i) + "() {\n");
      fields(members.get(i), solver(members.get(i), kind))
          .forEach(field -> script.append("  ").append(field));
      script.append("}\n");
    }
    script
        .append('\n')
        .append(scalar("wcnf_awk", sat ? "" : resource("wcnf.awk")))
        .append(scalar("answer_awk", resource(sat ? "sat.awk" : "maxsat.awk")))
        .append('\n')
        .append(resource("runner.sh"));
    AtomicFile.writeString(file, script.toString());
    if (!file.toFile().setExecutable(true, false)) {
      System.err.println(
          "cnftune: warning: " + file + " cannot be made executable; run it with bash");
    }
  }

  private static String usage(boolean sat) {
    return (sat ? "[FLAGS] [FORMULA [PROOF]]" : "[FLAGS] [FORMULA]")
        + "\nReads standard input without a formula. Flags go to the original solver.\n"
        + (sat
            ? "Exits 10 for SAT and 20 for UNSAT."
            : "Exits 30 for an optimum, 10 for another model and 20 for UNSAT.");
  }

  private static Solver solver(Schedule.Member member, FormulaKind kind) {
    return Solver.of(member.configuration().solver(), kind);
  }

  private static List<String> fields(Schedule.Member member, Solver solver) {
    Map<String, String> options = member.configuration().settings().solverOptions();
    List<String> command = solver.command(options, false);
    List<String> defaults = solver.command(Map.of(), false);
    List<String> tuned = new ArrayList<>(command);
    defaults.forEach(tuned::remove);
    Optional<WcnfReading> maxSat = solver.wcnfReading().filter(unused -> !command.isEmpty());
    return List.of(
        scalar("name", solver.name()),
        scalar("specification", solver.specification()),
        scalar("version", member.configuration().version()),
        scalar(
            "limit_ms",
            member.limit().map(seconds -> Long.toString(Math.round(1000 * seconds))).orElse("")),
        scalar("program", command.isEmpty() ? "" : command.get(0)),
        array("arguments", arguments(command)),
        array(
            "proof_arguments",
            arguments(solver.writesProofs() ? solver.command(options, true) : List.of())),
        array("default_arguments", arguments(defaults)),
        array("options", tuned.stream().map(Words::quote)),
        array("settings", settings(new Configuration(Ordering.ORIGINAL, options))),
        array(
            "ordering",
            settings(
                new Configuration(
                    member.configuration().settings().ordering().effective(), Map.of()))),
        scalar("huge_pages", HugePages.isOn(options)),
        scalar("proves", solver.writesProofs()),
        scalar("check_model", !member.original() || !solver.isKnown()),
        scalar("needs_model", !member.original() && member.givesModels()),
        scalar("flags_with_value", solver.flagsWithValue()),
        "misreads=$'" + solver.misreadForms().orElse("").replace("\r", "\\r") + "'\n",
        scalar("writes_bits", command.stream().anyMatch(word -> word.startsWith("-w="))),
        scalar(
            "form",
            maxSat
                .flatMap(WcnfReading::form)
                .map(form -> form == WcnfForm.CLASSIC ? "classic" : "2022")
                .orElse("")),
        scalar("low_top", maxSat.filter(WcnfReading::takesLowTop).isPresent() ? "1" : "0"),
        scalar("weight_limit", limit(maxSat.map(WcnfReading::weightLimit))),
        scalar("sum_limit", limit(maxSat.map(WcnfReading::sumLimit))));
  }

  private static String limit(Optional<Long> own) {
    return Long.toString(Math.min(EXACT_IN_AWK, own.orElse(0L)));
  }

  private static Stream<String> settings(Configuration configuration) {
    return configuration.parameters().entrySet().stream()
        .map(each -> Words.quote("--set=" + each.getKey() + "=" + each.getValue()));
  }

  private static Stream<String> arguments(List<String> command) {
    return command.stream().skip(1).map(SolverScript::word);
  }

  /** A word is quoted, apart from its placeholders, which become the runner's variables. */
  private static String word(String text) {
    Matcher placeholder = PLACEHOLDER.matcher(text);
    if (!placeholder.find()) {
      return Words.quote(text);
    }
    String before = text.substring(0, placeholder.start());
    String after = text.substring(placeholder.end());
    return (before.isEmpty() ? "" : Words.quote(before))
        + ("\"$" + placeholder.group(1).replace("proof", "raw_proof") + "\"")
        + (after.isEmpty() ? "" : word(after));
  }

  private static String scalar(String name, String value) {
    return name + "=" + Words.quote(value) + "\n";
  }

  private static String scalar(String name, boolean value) {
    return scalar(name, value ? "yes" : "no");
  }

  private static String array(String name, Stream<String> quotedWords) {
    return quotedWords.collect(Collectors.joining(" ", name + "=(", ")\n"));
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(SolverScript.class, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(name + " cannot be read from this installation", e);
    }
  }
}
