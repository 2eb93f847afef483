package org.cnftune.app.tuning.request;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cnftune.app.capture.Call;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.OwnCommands;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Plan;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.KnownSolver;

/** The flags that a short command line stands for. One that the user has given keeps its value. */
public final class DefaultFlags {
  private final Set<String> taken;
  private final List<String> words = new ArrayList<>();

  /** {@code given} has the names of the user's flags. */
  public DefaultFlags(Set<String> given) {
    taken = new HashSet<>(given);
    if (taken.contains("--time") || taken.contains("--budget")) {
      taken.addAll(List.of("--time", "--budget"));
    }
    if (taken.contains("--client")) {
      taken.addAll(List.of("--solver", "--space"));
    }
  }

  /** The flags to add. */
  public List<String> words() {
    return words;
  }

  /**
   * Adds those of {@code tune FOLDER}.
   *
   * @param severalSolvers whether the space can choose among solvers
   */
  public void shortForm(Path folder, boolean severalSolvers, boolean proving) {
    if (!taken.contains("--solver")) {
      add(
          "--solver",
          solvers(folder, proving).stream().limit(severalSolvers ? Long.MAX_VALUE : 1).toList());
    }
    add("--space", List.of(Plan.Scope.ALL.label()));
    add("--time", List.of("10m"));
    add("--jobs", List.of(Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Adds the settings of the search that {@code --from} names. {@code given} has the user's own
   * solvers.
   */
  public void from(Path folder, List<String> given) {
    Plan plan = Plan.in(folder);
    if (plan.space().scope().isEmpty() && !taken.contains("--space")) {
      throw InputException.in(
          folder, "was tuned with a scenario's own space; name that scenario too");
    }
    if (plan.client().isPresent() && !taken.contains("--solver")) {
      OwnCommands.require(folder, plan.original().solver(), "--client", List.of());
      add("--client", List.of(plan.original().solver()));
    } else if (!taken.contains("--solver")) {
      plan.solvers()
          .forEach(each -> OwnCommands.require(folder, each.specification(), "--solver", given));
      add("--solver", plan.solvers().stream().map(SolverChoice::specification).toList());
    }
    add(
        "--answer",
        plan.client().map(Client::answer).filter(answer -> !answer.equals(Client.SAT_OR_UNSAT)));
    add("--space", plan.space().scope().map(Plan.Scope::label));
    add("--time", plan.budget().time().map(DefaultFlags::seconds));
    add("--budget", plan.budget().searchSeconds().map(DefaultFlags::seconds));
    add("--search", List.of(plan.search().name().toLowerCase(Locale.ROOT)));
    add("--cutoff", List.of(plan.runs().cutoff().map(String::valueOf).orElse("auto")));
    add(
        "--memory-limit",
        Optional.of(plan.runs().megabytes()).filter(own -> own != Limits.DEFAULT_MEGABYTES));
    add("--head-start", Optional.of(plan.headStart()).filter(own -> !own.equals(HeadStart.AUTO)));
    add("--group-by", plan.split().groupBy());
    add("--cores", Optional.of(plan.cores()).filter(cores -> cores > 1));
    add("--seed", List.of(plan.seed()));
    add(
        "--jobs",
        List.of(
            taken.contains("--slurm")
                ? plan.jobs()
                : Math.min(plan.jobs(), Runtime.getRuntime().availableProcessors())));
    if (plan.runs().checkProofs() && taken.add("--check-proofs")) {
      words.add("--check-proofs");
    }
  }

  /** The captured solver comes first, then Kissat and CaDiCaL. */
  private static List<String> solvers(Path folder, boolean proving) {
    FormulaKind kind = Instances.kind(Instances.load(folder).get(0));
    List<String> installed =
        SolverChoice.installed(kind, proving).stream()
            .map(Solver::specification)
            .sorted(Comparator.comparing(name -> !name.equals(KnownSolver.KISSAT.label())))
            .toList();
    List<String> solvers =
        Stream.concat(Call.usualSolver(folder).stream(), installed.stream()).distinct().toList();
    if (solvers.isEmpty()) {
      KnownSolver advised = kind == FormulaKind.CNF ? KnownSolver.CADICAL : KnownSolver.CLASP;
      System.err.println(
          "cnftune: note: no solver is installed, so this tunes the built-in Sat4j; "
              + advised.label()
              + " is much faster: "
              + advised.installation);
    }
    return solvers.isEmpty() ? List.of(Solver.BUILT_IN) : solvers;
  }

  private static String seconds(double seconds) {
    return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + "s";
  }

  private void add(String flag, Optional<?> value) {
    add(flag, value.stream().toList());
  }

  private void add(String flag, List<?> values) {
    if (!values.isEmpty() && taken.add(flag)) {
      values.forEach(value -> words.addAll(List.of(flag, value.toString())));
    }
  }
}
