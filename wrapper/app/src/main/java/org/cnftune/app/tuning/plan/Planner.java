package org.cnftune.app.tuning.plan;

import com.google.common.base.Suppliers;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cnftune.app.evaluation.Fingerprinted;
import org.cnftune.app.evaluation.Grouping;
import org.cnftune.app.evaluation.Groups;
import org.cnftune.app.scenario.Instances;
import org.cnftune.app.scenario.Key;
import org.cnftune.app.scenario.Scenario;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.internal.Spelling;
import org.cnftune.internal.Words;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/** Makes a plan from a request and its scenario, and finds every fault before the search starts. */
public final class Planner {
  private static final double DEFAULT_BUDGET = 600;
  private static final List<String> WRAPPER_FLAGS = List.of("solver", "memory-limit", "cutoff");

  private final Request request;
  private final Scenario scenario;

  /** The flags of the scenario's algo if that is cnftune's wrapper; absent if it is another's. */
  private final Optional<Map<String, String>> wrapperFlags;

  /** Reads the request's scenario. */
  public Planner(Request request) {
    this.request = request;
    scenario = request.scenario().map(Scenario::read).orElseGet(Scenario::empty);
    wrapperFlags = wrapperFlags(scenario);
  }

  /** The folder below which results go unless the user names one. */
  public Path outputBase() {
    return Path.of(scenario.text(Key.OUTPUT).orElse("cnftune-out"));
  }

  /** A plan, and which of its formulas are related. */
  public record Planned(Plan plan, Groups groups) {}

  /** The plan, for this many searches side by side. */
  public Planned plan(int jobs) {
    // The race learns from every formula that it gets, and its finalists run on those again.
    boolean races =
        request.wantsAll() || request.time().isPresent() || cutoff() == Plan.AUTO_CUTOFF;
    Supplier<FormulaSets.Divided> divided =
        Suppliers.memoize(
            () -> formulas().divide(races ? 0.25 : 0.5, request.seed().orElse(1L), jobs));
    return new Planned(plan(jobs, divided), divided.get().groups());
  }

  /** The plan in a folder, unless something that the request gives departs from it. */
  public Planned resume(Path folder) {
    Plan stored = Plan.in(folder);
    stored.confirm(request);
    if (request.scenario().isPresent() || request.instances().isPresent()) {
      formulas().confirm(stored, Groups.in(folder));
    } else if (request.testInstances().isPresent()) {
      throw new InputException("to resume, give --test-instances only with --instances");
    }
    if (request.solverPcs().isPresent()) {
      new SpaceText(request, scenario, stored.kind()).confirmOptions(stored);
    }
    if (request.scenario().isPresent()) {
      Split split = new Split(stored.training(), stored.validation(), stored.test());
      confirmScenario(
          stored, plan(stored.jobs(), () -> new FormulaSets.Divided(split, Groups.NONE, 0)));
    }
    return stored(folder);
  }

  /**
   * The plan in a folder. A search that was started before groups were found gets them for its
   * verdict.
   */
  public static Planned stored(Path folder) {
    Plan stored = Plan.in(folder);
    return new Planned(
        stored,
        Groups.in(folder)
            .orElseGet(
                () ->
                    Files.exists(folder.resolve("summary.json"))
                        ? stored.groups(folder)
                        : Grouping.by(stored.groupBy()).find(readAgain(stored))));
  }

  private static List<Fingerprinted> readAgain(Plan plan) {
    return plan.wrapperFolder().isEmpty()
        ? Fingerprinted.reread(plan.instances(), 1)
        : plan.instances().stream().map(Fingerprinted::unread).toList();
  }

  /** The settings that the others follow from come first, so that the refusal names the cause. */
  private static void confirmScenario(Plan stored, Plan now) {
    Plan.confirm("the solver", Optional.of(now.solver()), stored.solver());
    Plan.confirm("the space", Optional.of(now.space()), stored.space());
    Plan.confirm("the cutoff", Optional.of(now.cutoff()), stored.cutoff());
    Plan.confirm("the memory limit", Optional.of(now.megabytes()), stored.megabytes());
    Plan.confirm("the budget", Optional.of(now.budget()), stored.budget());
    Plan.confirm("tunerTimeout", Optional.of(now.cpuBudget()), stored.cpuBudget());
    Plan.confirm("runcount_limit", Optional.of(now.runBudget()), stored.runBudget());
    Plan.confirm("overall_obj", Optional.of(now.objective()), stored.objective());
    Plan.confirm("deterministic", Optional.of(now.deterministic()), stored.deterministic());
    Plan.confirm("feature_file", Optional.of(now.featureFile()), stored.featureFile());
    if (!stored.choosesSolver() && !now.pcs().equals(stored.pcs())) {
      throw new InputException(
          "cannot resume with changed settings: the text of the space has changed");
    }
  }

  private Plan plan(int jobs, Supplier<FormulaSets.Divided> divided) {
    scenario.unhonoured().forEach(Planner::warn);
    scenario.choice(Key.RUN_OBJECTIVE, "runtime");
    double cutoff = cutoff();
    int megabytes = megabytes();
    FormulaKind kind =
        wrapperFlags.isPresent() ? Instances.kind(load(source()).get(0)) : FormulaKind.CNF;
    List<Solver> solvers = solvers(kind);
    Optional<Solver> solver = solvers.stream().findFirst();
    List<SolverChoice> choices = request.wantsAll() ? SolverChoice.of(solvers) : List.of();
    SpaceText space = new SpaceText(request, scenario, kind);
    String pcs = space.text(solvers, choices);
    if (solvers.stream().anyMatch(each -> each.specification().equals(Solver.BUILT_IN))) {
      pcs = PoliciesInSpace.absolute(pcs);
    }
    long seed = request.seed().orElse(1L);
    Split split = divided.get().split();
    boolean ownBudget = request.budget().isPresent() || request.time().isPresent();
    double cpuBudget = ownBudget ? 0 : scenario.number(Key.CPU_LIMIT).orElse(0.0);
    long runBudget = ownBudget ? 0 : (long) Math.ceil(scenario.number(Key.RUN_LIMIT).orElse(0.0));
    double budget =
        request
            .budget()
            .or(() -> scenario.number(Key.WALLCLOCK_LIMIT))
            .orElse(cpuBudget > 0 || runBudget > 0 ? 0 : DEFAULT_BUDGET);
    return new Plan(
        solver.map(Solver::specification).orElseGet(() -> scenario.text(Key.ALGO).orElseThrow()),
        solver.map(Solver::version).orElse("unknown"),
        solver.isPresent() ? "" : wrapperFolder().toString(),
        space.name(),
        pcs,
        scenario
            .choice(Key.OVERALL_OBJECTIVE, "mean10", "mean", "mean1000", "par10")
            .orElse("mean10")
            .replace("par", "mean")
            .toUpperCase(Locale.ROOT),
        deterministic(solvers),
        cutoff,
        megabytes,
        request.time().isPresent() ? 0 : budget,
        cpuBudget,
        runBudget,
        jobs,
        seed,
        request.instances().isPresent()
            ? ""
            : scenario.path(Key.FEATURES).map(Path::toString).orElse(""),
        split.training(),
        split.validation(),
        split.test(),
        choices,
        request.time().orElse(0.0),
        request.groupBy().orElse(""),
        kind,
        request.checkProofs(),
        divided.get().sampledFrom());
  }

  static void warn(String sentence) {
    System.err.println("cnftune: warning: " + sentence);
  }

  private static Optional<Map<String, String>> wrapperFlags(Scenario scenario) {
    if (scenario.text(Key.ALGO).isEmpty()) {
      return Optional.of(Map.of());
    }
    try {
      List<String> words = Words.split(scenario.text(Key.ALGO).orElseThrow());
      int at = words.indexOf("wrapper");
      if (at < 1 || !new File(words.get(at - 1)).getName().equals("cnftune")) {
        return Optional.empty();
      }
      Map<String, String> flags = Words.pairs(words.subList(at + 1, words.size()));
      for (String flag : flags.keySet()) {
        if (!WRAPPER_FLAGS.contains(flag)) {
          throw new InputException(
              "the wrapper has no --" + flag + Spelling.suggestion(flag, WRAPPER_FLAGS));
        }
      }
      if (!flags.getOrDefault("memory-limit", "1").matches("\\d{1,9}")) {
        throw new InputException("--memory-limit takes a number of megabytes");
      }
      return Optional.of(flags);
    } catch (InputException e) {
      throw scenario.refusal(Key.ALGO, String.valueOf(e.getMessage()));
    }
  }

  private double cutoff() {
    return request
        .cutoff()
        .or(() -> scenario.number(Key.CUTOFF))
        .orElse(request.time().isPresent() ? Plan.AUTO_CUTOFF : Limits.DEFAULT_CUTOFF);
  }

  private int megabytes() {
    Optional<Integer> named =
        wrapperFlags.map(flags -> flags.get("memory-limit")).map(Integer::valueOf);
    if (wrapperFlags.isEmpty()
        && (request.megabytes().isPresent() || scenario.text(Key.MEMORY).isPresent())) {
      warn("the memory limit is left to the scenario's wrapper");
    }
    int megabytes =
        request
            .megabytes()
            .or(() -> named)
            .or(() -> scenario.number(Key.MEMORY).map(Double::intValue))
            .orElse(Limits.DEFAULT_MEGABYTES);
    return new Limits(Limits.DEFAULT_CUTOFF, megabytes).megabytes();
  }

  /** None if the scenario names someone else's wrapper. */
  private List<Solver> solvers(FormulaKind kind) {
    List<String> names = request.solvers();
    if (wrapperFlags.isEmpty()) {
      if (!names.isEmpty() || request.space().isPresent() || request.solverPcs().isPresent()) {
        throw scenario.refusal(
            Key.ALGO,
            "is not cnftune's wrapper, so --solver, --space and --solver-pcs do not apply");
      }
      if (request.checkProofs()) {
        throw scenario.refusal(
            Key.ALGO, "is not cnftune's wrapper, so it gives no proofs to check");
      }
      return List.of();
    }
    if (!request.wantsAll() && (names.size() > 1 || names.contains(SolverChoice.INSTALLED))) {
      throw new InputException("choosing among solvers needs --space all");
    }
    return SolverChoice.find(
        names.isEmpty()
            ? List.of(wrapperFlags.get().getOrDefault("solver", Solver.BUILT_IN))
            : names,
        kind,
        request.checkProofs());
  }

  /** The first folder from which the wrapper's program, or the script after it, is found. */
  private Path wrapperFolder() {
    List<String> words = Words.split(scenario.text(Key.ALGO).orElseThrow());
    List<Path> folders = new ArrayList<>();
    scenario.path(Key.EXEC_DIR).ifPresent(folders::add);
    folders.addAll(scenario.bases());
    for (Path folder : folders) {
      if (words.stream()
          .anyMatch(word -> !word.startsWith("/") && new File(folder.toFile(), word).isFile())) {
        return folder;
      }
    }
    if (words.get(0).contains("/") && !new File(words.get(0)).isFile()) {
      throw scenario.refusal(Key.ALGO, "no such program");
    }
    return folders.get(0);
  }

  /** Sat4j takes no seed, so repeating a run with another would tell nothing. */
  private boolean deterministic(List<Solver> solvers) {
    String stated =
        scenario
            .choice(Key.DETERMINISTIC, "0", "1", "false", "true")
            .orElse(solvers.isEmpty() ? "1" : "0");
    return List.of("1", "true").contains(stated)
        || (solvers.size() == 1 && solvers.get(0).name().equals(Solver.BUILT_IN));
  }

  private FormulaSets formulas() {
    Optional<Path> testSource =
        request.instances().isPresent()
            ? request.testInstances()
            : request.testInstances().or(() -> scenario.path(Key.TEST_INSTANCES));
    return new FormulaSets(
        request,
        load(source()),
        testSource.map(this::load).orElse(List.of()),
        wrapperFlags.isPresent());
  }

  private Path source() {
    return request
        .instances()
        .or(() -> scenario.path(Key.INSTANCES))
        .orElseThrow(
            () ->
                new InputException(
                    "name the formulas: --instances DIR, or a scenario with instance_file"));
  }

  private List<Instance> load(Path source) {
    return Instances.load(source, request.scenario().isPresent() ? scenario.bases() : List.of());
  }
}
