package org.cnftune.app.script;

import static org.cnftune.app.script.Bash.array;
import static org.cnftune.app.script.Bash.scalar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverFlags;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.solver.Solver;
import org.cnftune.solver.WcnfReading;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.options.HugePages;

/**
 * A member of a schedule as the runner's variables.
 *
 * @param portable whether they must hold no path
 */
record MemberFields(Schedule.Member member, Solver solver, boolean portable) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(cnf|model|proof)}");

  /** awk computes in doubles. */
  private static final long EXACT_IN_AWK = (1L << 53) - 2;

  List<String> lines() {
    Map<String, String> options = member.configuration().settings().solverOptions();
    long seed = member.seed().orElse(-1L);
    List<String> command = shown(solver.command(options, false, seed));
    Optional<WcnfReading> maxSat = solver.wcnfReading().filter(unused -> !command.isEmpty());
    return List.of(
        scalar("name", solver.name()),
        scalar("specification", specification()),
        scalar("version", version()),
        Bash.limit(member),
        scalar("program", command.isEmpty() ? "" : command.get(0)),
        array("arguments", arguments(command)),
        array(
            "proof_arguments",
            arguments(solver.writesProofs() ? solver.command(options, true, seed) : List.of())),
        array("default_arguments", arguments(solver.command(Map.of(), false))),
        array("options", SolverFlags.tuned(solver, options).stream().map(Words::quote)),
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
        scalar("flags_with_value", solver.recognised().map(KnownSolver::flagsWithValue).orElse("")),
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

  private String specification() {
    String full = solver.specification();
    if (!portable || !full.contains("{cnf}")) {
      return shown(List.of(full)).get(0);
    }
    return shown(Words.split(full)).stream().map(Words::quote).collect(Collectors.joining(" "));
  }

  /**
   * A search does not ask a user's own command for its version, so an exported script takes
   * today's.
   */
  private String version() {
    String tuned = member.configuration().version();
    return portable && tuned.equals("unknown") && solver.recognised().isPresent()
        ? Solver.of(solver.command(Map.of(), false).get(0)).version()
        : tuned;
  }

  private List<String> shown(List<String> command) {
    return portable ? Bash.portable(command) : command;
  }

  private Stream<String> settings(Configuration configuration) {
    return shown(
            Stream.concat(
                    Stream.of("solve"),
                    configuration.parameters().entrySet().stream()
                        .map(each -> "--set=" + each.getKey() + "=" + each.getValue()))
                .toList())
        .stream()
        .skip(1)
        .map(Words::quote);
  }

  private static String limit(Optional<Long> own) {
    return Long.toString(Math.min(EXACT_IN_AWK, own.orElse(0L)));
  }

  private static Stream<String> arguments(List<String> command) {
    return command.stream().skip(1).map(word -> Bash.word(word, PLACEHOLDER));
  }
}
