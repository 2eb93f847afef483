package org.cnftune.app.tuning.request;

import com.google.common.base.Suppliers;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.scenario.Key;
import org.cnftune.app.scenario.Scenario;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Split;
import org.cnftune.app.tuning.method.SearchMethod;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;
import org.cnftune.input.Words;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.tables.NumberStyle;

/** Makes a plan from a request and its scenario, and finds every fault before the search starts. */
public final class Planner {
  /** The folder for results, unless the user or a scenario names another. */
  public static final String OUTPUT_BASE = "cnftune-out";

  private static final double DEFAULT_BUDGET = 600;
  private static final List<String> WRAPPER_FLAGS = List.of("solver", "memory-limit", "cutoff");

  private final Request request;
  private final Scenario scenario;
  private final Supplier<Optional<ClientSetUp>> client;

  /** The flags of the scenario's algo if that is cnftune's wrapper; absent if it is another's. */
  private final Optional<Map<String, String>> wrapperFlags;

  /** Reads the request's scenario. */
  public Planner(Request request) {
    this.request = request;
    scenario = request.scenario().map(Scenario::read).orElseGet(Scenario::empty);
    wrapperFlags = wrapperFlags(scenario);
    client =
        Suppliers.memoize(
            () -> request.client().map(command -> ClientSetUp.of(command, request.answer())));
  }

  /** The folder below which results go unless the user names one. */
  public Path outputBase() {
    return Path.of(scenario.text(Key.OUTPUT).orElse(OUTPUT_BASE));
  }

  /** A plan, and which of its formulas are related. */
  public record Planned(Plan plan, Groups groups) {}

  /** The plan, for this many searches side by side. */
  public Planned plan(int jobs) {
    Supplier<FormulaSets.Divided> divided =
        Suppliers.memoize(
            () ->
                formulas()
                    .divide(
                        SearchMethod.of(search()).validationShare(),
                        request.seed().orElse(1L),
                        jobs,
                        featureFile()));
    Plan plan = plan(jobs, () -> divided.get().split());
    client
        .get()
        .ifPresent(
            setUp -> setUp.requireObedience(plan.split().outsideTest(), plan.runs().megabytes()));
    return new Planned(plan, divided.get().groups());
  }

  /** The formulas are read last, because that takes longest. */
  Plan plan(int jobs, Supplier<Split> split) {
    scenario.unhonoured().forEach(Planner::warn);
    scenario.choice(Key.RUN_OBJECTIVE, "runtime");
    Optional<ClientSetUp> setUp = client.get();
    FormulaKind kind = solvesFormulas() ? Instances.kind(given().get(0)) : FormulaKind.CNF;
    List<Solver> solvers = setUp.isPresent() ? List.of() : solvers(kind);
    List<SolverChoice> choices =
        setUp.isPresent()
            ? List.of(setUp.get().choice())
            : request.wantsAll()
                ? SolverChoice.of(solvers)
                : List.of(
                    solvers.isEmpty()
                        ? new SolverChoice(
                            "wrapper", scenario.text(Key.ALGO).orElseThrow(), "unknown")
                        : SolverChoice.of(
                            solvers.get(0).specification(), solvers.get(0).version()));
    String objective =
        scenario
            .choice(Key.OVERALL_OBJECTIVE, "mean10", "mean", "mean1000", "par10")
            .orElse("mean10");
    Plan.RunRules rules =
        new Plan.RunRules(
            cutoff(),
            megabytes(),
            objective.equals("mean") ? 1 : objective.equals("mean1000") ? 1000 : 10,
            deterministic(solvers),
            request.checkProofs());
    return new Plan(
        choices,
        wrapperFlags.isEmpty() ? Optional.of(wrapperFolder().toString()) : Optional.empty(),
        setUp.map(ClientSetUp::client),
        request.from(),
        kind,
        setUp
            .map(ClientSetUp::space)
            .orElseGet(() -> new SpaceText(request, scenario, kind).space(solvers, choices)),
        search(),
        rules,
        budget(),
        wrapperFlags.isEmpty() ? HeadStart.UNLIMITED : request.headStart().orElse(HeadStart.AUTO),
        cores(),
        jobs,
        request.seed().orElse(1L),
        split.get());
  }

  Scenario scenario() {
    return scenario;
  }

  Optional<String> featureFile() {
    return scenario
        .path(Key.FEATURES)
        .filter(unused -> request.instances().isEmpty())
        .map(Path::toString);
  }

  /**
   * A scenario file is how the paper's method is run, unless a flag asks for what only the race can
   * use.
   */
  private Plan.Method search() {
    boolean asInThePaper =
        request.scenario().isPresent()
            && !request.wantsAll()
            && request.time().isEmpty()
            && !request.autoCutoff()
            && request.cores().orElse(1) == 1;
    return request
        .search()
        .or(
            () ->
                scenario
                    .choice(Key.SEARCH, "race", "smac")
                    .map(name -> Plan.Method.valueOf(name.toUpperCase(Locale.ROOT))))
        .orElse(asInThePaper ? Plan.Method.SMAC : Plan.Method.RACE);
  }

  private OptionalInt cores() {
    int cores = request.cores().orElse(1);
    if (cores > 1 && (!solvesFormulas() || search() == Plan.Method.SMAC)) {
      throw new InputException("--cores needs --search race, and solvers that cnftune runs itself");
    }
    return cores > 1 ? OptionalInt.of(cores) : OptionalInt.empty();
  }

  private Plan.Budget budget() {
    if (request.budget().isPresent() || request.time().isPresent()) {
      return new Plan.Budget(request.time(), request.budget(), Optional.empty(), Optional.empty());
    }
    Optional<Double> cpu = scenario.number(Key.CPU_LIMIT);
    Optional<Long> runs = scenario.number(Key.RUN_LIMIT).map(limit -> (long) Math.ceil(limit));
    return new Plan.Budget(
        Optional.empty(),
        scenario
            .number(Key.WALLCLOCK_LIMIT)
            .or(
                () ->
                    Optional.of(DEFAULT_BUDGET).filter(unused -> cpu.isEmpty() && runs.isEmpty())),
        cpu,
        runs);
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
      String cutoff = flags.getOrDefault("cutoff", "1");
      if (!NumberStyle.isPlain(cutoff)
          || !(Double.parseDouble(cutoff) > 0 && Double.parseDouble(cutoff) < 1e9)) {
        throw new InputException("--cutoff takes a number of seconds");
      }
      return Optional.of(flags);
    } catch (InputException e) {
      throw scenario.refusal(Key.ALGO, String.valueOf(e.getMessage()));
    }
  }

  /** As in a call of the wrapper, its own cutoff holds only if the caller has none. */
  private Optional<Double> cutoff() {
    Optional<Double> own = wrapperFlags.map(flags -> flags.get("cutoff")).map(Double::valueOf);
    Optional<Double> given = request.cutoff().or(() -> scenario.number(Key.CUTOFF));
    if (own.isPresent() && (request.autoCutoff() || (given.isPresent() && !given.equals(own)))) {
      warn(
          "the --cutoff "
              + Seconds.text(own.get())
              + " in algo yields to "
              + (request.autoCutoff() ? "auto" : Seconds.text(given.orElseThrow())));
    }
    return given
        .or(() -> own)
        .or(
            () ->
                Optional.of((double) Limits.DEFAULT_CUTOFF)
                    .filter(unused -> request.time().isEmpty()))
        .filter(unused -> !request.autoCutoff());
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
      if (request.headStart().isPresent()) {
        throw scenario.refusal(
            Key.ALGO,
            "is not cnftune's wrapper, so there is no script that --head-start could limit");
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

  FormulaSets formulas() {
    InstanceSets test =
        request.instances().isEmpty()
            ? orScenarios(request.testInstances(), Key.TEST_INSTANCES)
            : request.testInstances();
    return new FormulaSets(
        request, given(), test.load(this::load, request.seed().orElse(1L)), solvesFormulas());
  }

  /** The folders and lists that the formulas come from. */
  public List<Path> sources() {
    List<Path> named = orScenarios(request.instances(), Key.INSTANCES).sources();
    return request
        .from()
        .filter(unused -> named.isEmpty())
        .map(earlier -> Path.of(earlier.folder()))
        .map(folder -> Invocation.sets(folder, Plan.in(folder).split().all()))
        .orElse(named);
  }

  private InstanceSets orScenarios(InstanceSets given, Key key) {
    return given.isEmpty() ? scenario.path(key).map(InstanceSets::of).orElse(given) : given;
  }

  private List<Instance> given() {
    return Optional.of(orScenarios(request.instances(), Key.INSTANCES))
        .filter(sets -> !sets.isEmpty())
        .map(sets -> sets.load(this::load, request.seed().orElse(1L)))
        .or(
            () ->
                request
                    .from()
                    .map(
                        earlier ->
                            Plan.in(Path.of(earlier.folder())).split().all().stream()
                                .map(PinnedInstance::instance)
                                .toList()))
        .orElseThrow(
            () ->
                new InputException(
                    "name the formulas: --instances DIR, or a scenario with instance_file"));
  }

  private boolean solvesFormulas() {
    return wrapperFlags.isPresent() && request.client().isEmpty();
  }

  private List<Instance> load(Path source) {
    List<Path> bases = request.scenario().isPresent() ? scenario.bases() : List.of();
    return solvesFormulas() ? Instances.load(source, bases) : Instances.loadAny(source, bases);
  }
}
