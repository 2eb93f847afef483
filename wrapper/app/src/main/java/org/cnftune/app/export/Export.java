package org.cnftune.app.export;

import com.google.common.collect.Sets;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.CadicalVariables;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.configuration.SolverFlags;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.script.ClientScript;
import org.cnftune.app.script.SolverScript;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.SearchResult;
import org.cnftune.files.Json;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.options.HugePages;

/**
 * A result as a script, as flags, as variables or as JSON. What a form cannot hold is said on
 * standard error.
 */
public final class Export {
  /** The forms. */
  public enum Form {
    SCRIPT,
    FLAGS,
    ENV,
    JSON
  }

  /** The manual explains each key. */
  record Described(
      boolean adopted,
      String solver,
      String version,
      Optional<List<String>> flags,
      Optional<Map<String, String>> env,
      Map<String, String> options,
      Map<String, String> ordering,
      List<List<Schedule.Member>> lanes) {}

  private final SearchResult result;
  private final boolean incumbent;
  private final Schedule schedule;

  /** The forms without a guard hold a winner only if it is faster by itself. */
  private final SolverConfiguration single;

  /** With {@code incumbent}, it exports the winner even if that was not adopted. */
  public Export(SearchResult result, boolean incumbent) {
    if (incumbent && result.answeredWrongly()) {
      throw InputException.in(
          result.folder(), "has a winner that gave a wrong answer, so it is not exported");
    }
    this.result = result;
    this.incumbent = incumbent;
    schedule = incumbent ? result.winner() : result.delivered();
    single = result.single(incumbent ? Layout.INCUMBENT : Layout.ORDERING);
    if (result.client().isEmpty()) {
      Stream.concat(
              schedule.members().stream().map(Schedule.Member::configuration), Stream.of(single))
          .distinct()
          .forEach(this::requireHarmless);
    }
  }

  /** The text of a form. */
  public String as(Form form) {
    boolean adopted = !result.delivered().tuned().isEmpty();
    if (!adopted) {
      note(
          incumbent
              ? "this winner was not adopted. " + result.summary().headline()
              : "the search adopted nothing, so this is the original; --incumbent exports its winner");
    }
    return switch (form) {
      case SCRIPT -> script();
      case FLAGS ->
          alone(
              flags()
                  .orElseThrow(
                      () ->
                          new InputException(
                              result.client().isPresent()
                                  ? "a client takes its options as variables; use --as env"
                                  : "Sat4j is built into cnftune and has no command of its own; use --as script"))
                  .stream()
                  .map(Words::quote)
                  .collect(Collectors.joining(" ", "", "\n")),
              Set.of(HugePages.NAME));
      case ENV ->
          alone(
              variables()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "only CaDiCaL reads its options from variables, and this result is for "
                                  + name()
                                  + "; use --as flags, or tune with --solver cadical"))
                  .entrySet()
                  .stream()
                  .map(each -> Words.quote(each) + "\n")
                  .collect(Collectors.joining()),
              CadicalVariables.WITHOUT_VARIABLE);
      case JSON ->
          Json.text(
              Json.versioned(
                  1,
                  new Described(
                      adopted,
                      name(),
                      single.version(),
                      flags(),
                      variables(),
                      single.settings().solverOptions(),
                      single.settings().ordering().effective().parameters(),
                      schedule.lanes())));
    };
  }

  private String script() {
    if (!schedule.tuned().isEmpty() && Double.isInfinite(schedule.headStart())) {
      note("this result has no guard: the original runs only if the winner fails");
    }
    if (result.client().isPresent()) {
      return ClientScript.exported(result.client().get(), schedule);
    }
    if (schedule.members().stream().anyMatch(each -> each.configuration().needsJava())) {
      note("a member is Sat4j or has an ordering, so the script needs cnftune on the PATH");
    }
    return SolverScript.exported(result.kind(), schedule);
  }

  /** Names what a single configuration in this form lacks. */
  private String alone(String text, Set<String> lacking) {
    if (!incumbent && !schedule.tuned().isEmpty() && single.equals(schedule.last())) {
      note(
          "the gain holds only under the script's guard, so this is the original; use --as script, or --incumbent for the winner without a guard");
      return text;
    }
    if (!single.equals(schedule.last()) && Double.isFinite(schedule.headStart())) {
      note(
          "this form has no guard"
              + (schedule.tuned().size() > 1 ? " and only one member" : "")
              + ", so a formula may take much longer than with the original; --as script has the whole schedule");
    }
    if (single.rewrites()) {
      note(
          "this form lacks the ordering; apply it first with: cnftune reorder --ordering "
              + Words.quote(
                  result.folder().resolve(incumbent ? Layout.INCUMBENT : Layout.ORDERING)));
    }
    Sets.intersection(single.settings().solverOptions().keySet(), lacking)
        .forEach(
            name ->
                note(
                    name.equals(HugePages.NAME)
                        ? "this form lacks huge pages; for those, set GLIBC_TUNABLES="
                            + HugePages.SETTINGS
                        : "this form lacks the flag -" + name + ", which has no variable"));
    return text;
  }

  /** The program by its name, and the user's own flags before the tuned ones. */
  private Optional<List<String>> flags() {
    if (result.client().isPresent() || single.solver().equals(Solver.BUILT_IN)) {
      return Optional.empty();
    }
    Solver solver = solver();
    String program = solver.command(Map.of(), false).get(0);
    return Optional.of(
        Stream.of(
                List.of(single.solver().contains("/") ? program : new File(program).getName()),
                SolverFlags.own(solver),
                SolverFlags.tuned(solver, single.settings().solverOptions()))
            .flatMap(List::stream)
            .toList());
  }

  private Optional<Map<String, String>> variables() {
    if (result.client().isPresent()) {
      return Optional.of(result.client().get().variablesByName(single));
    }
    Solver solver = solver();
    return solver
        .recognised()
        .filter(KnownSolver.CADICAL::equals)
        .map(
            unused -> {
              Map<String, String> variables =
                  new TreeMap<>(CadicalVariables.changedBy(solver, SolverFlags.own(solver)));
              variables.putAll(
                  CadicalVariables.of(
                      single.settings().solverOptions(),
                      (name, value) ->
                          CadicalVariables.changedBy(
                              solver, SolverFlags.tuned(solver, Map.of(name, value)))));
              return variables;
            });
  }

  private void requireHarmless(SolverConfiguration configuration) {
    StoredSolver.require(
        result.folder(),
        configuration,
        Stream.concat(result.delivered().members().stream(), result.winner().members().stream())
            .map(each -> each.configuration().solver())
            .toList());
  }

  private String name() {
    return result
        .client()
        .map(client -> new File(client.words().get(0)).getName())
        .orElseGet(() -> solver().name());
  }

  private Solver solver() {
    return Solver.of(single.solver(), result.kind());
  }

  private static void note(String text) {
    System.err.println("cnftune: note: " + text);
  }
}
