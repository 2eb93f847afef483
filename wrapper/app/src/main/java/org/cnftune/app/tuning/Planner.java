package org.cnftune.app.tuning;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.scenario.Instances;
import org.cnftune.app.scenario.Key;
import org.cnftune.app.scenario.Scenario;
import org.cnftune.app.smac.Pcs;
import org.cnftune.input.InputException;
import org.cnftune.internal.Spelling;
import org.cnftune.internal.TextFile;
import org.cnftune.internal.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Space;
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

  /** The plan. */
  public Plan plan() {
    scenario.unhonoured().forEach(sentence -> System.err.println("cnftune: warning: " + sentence));
    scenario.choice(Key.RUN_OBJECTIVE, "runtime");
    Limits limits = limits();
    Optional<Solver> solver = solver();
    String pcs = pcs(solver);
    long seed = request.seed().orElse(1L);
    Split split = split(seed);
    boolean ownBudget = request.budget().isPresent();
    double cpuBudget = ownBudget ? 0 : scenario.number(Key.CPU_LIMIT).orElse(0.0);
    long runBudget = ownBudget ? 0 : (long) Math.ceil(scenario.number(Key.RUN_LIMIT).orElse(0.0));
    return new Plan(
        solver.map(Solver::specification).orElseGet(() -> scenario.text(Key.ALGO).orElseThrow()),
        solver.map(Solver::version).orElse("unknown"),
        solver.isPresent() ? "" : wrapperFolder().toString(),
        spaceName(),
        pcs,
        scenario
            .choice(Key.OVERALL_OBJECTIVE, "mean10", "mean", "mean1000", "par10")
            .orElse("mean10")
            .replace("par", "mean")
            .toUpperCase(Locale.ROOT),
        deterministic(solver),
        limits.cutoff(),
        limits.megabytes(),
        request
            .budget()
            .or(() -> scenario.number(Key.WALLCLOCK_LIMIT))
            .orElse(cpuBudget > 0 || runBudget > 0 ? 0 : DEFAULT_BUDGET),
        cpuBudget,
        runBudget,
        request.jobs().orElse(1),
        seed,
        request.instances().isPresent()
            ? ""
            : scenario.path(Key.FEATURES).map(Path::toString).orElse(""),
        split.training(),
        split.validation(),
        split.test());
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

  private Limits limits() {
    Optional<Integer> named =
        wrapperFlags.map(flags -> flags.get("memory-limit")).map(Integer::valueOf);
    if (wrapperFlags.isEmpty()
        && (request.megabytes().isPresent() || scenario.text(Key.MEMORY).isPresent())) {
      System.err.println("cnftune: warning: the memory limit is left to the scenario's wrapper");
    }
    return new Limits(
        request
            .cutoff()
            .or(() -> scenario.number(Key.CUTOFF))
            .orElse((double) Limits.DEFAULT_CUTOFF),
        request
            .megabytes()
            .or(() -> named)
            .or(() -> scenario.number(Key.MEMORY).map(Double::intValue))
            .orElse(Limits.DEFAULT_MEGABYTES));
  }

  private Optional<Solver> solver() {
    if (wrapperFlags.isPresent()) {
      return Optional.of(
          Solver.of(
              request.solver().orElse(wrapperFlags.get().getOrDefault("solver", Solver.BUILT_IN))));
    }
    if (request.solver().isPresent()
        || request.space().isPresent()
        || request.solverPcs().isPresent()) {
      throw scenario.refusal(
          Key.ALGO, "is not cnftune's wrapper, so --solver, --space and --solver-pcs do not apply");
    }
    return Optional.empty();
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
  private boolean deterministic(Optional<Solver> solver) {
    String stated =
        scenario
            .choice(Key.DETERMINISTIC, "0", "1", "false", "true")
            .orElse(solver.isPresent() ? "0" : "1");
    return List.of("1", "true").contains(stated)
        || solver.filter(found -> found.name().equals(Solver.BUILT_IN)).isPresent();
  }

  private Optional<Path> pcsFile() {
    return request.space().isPresent() ? Optional.empty() : scenario.path(Key.PCS);
  }

  private String spaceName() {
    String name =
        pcsFile()
            .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.pcs$", ""))
            .orElse(request.space().orElse(Space.FULL).name().toLowerCase(Locale.ROOT));
    return name + (request.solverPcs().isPresent() ? " with solver options" : "");
  }

  private String pcs(Optional<Solver> solver) {
    if (solver.isEmpty() && pcsFile().isEmpty()) {
      throw scenario.refusal(Key.PCS, "is missing");
    }
    String text = pcsFile().map(TextFile::read).orElse(request.space().orElse(Space.FULL).pcs());
    Object source = pcsFile().map(Path::toString).orElse("the space");
    Pcs ordering = Pcs.parse(source, text);
    solver.ifPresent(found -> OrderingSubject.check(source, ordering, found));
    if (request.solverPcs().isEmpty()) {
      return text;
    }
    Path file = request.solverPcs().get();
    String options = Pcs.parse(file, TextFile.read(file)).withPrefix(Configuration.SOLVER_PREFIX);
    OrderingSubject.check(file, Pcs.parse(file, options), solver.orElseThrow());
    return text + "\n" + options;
  }

  private Split split(long seed) {
    Path source =
        request
            .instances()
            .or(() -> scenario.path(Key.INSTANCES))
            .orElseThrow(
                () ->
                    new InputException(
                        "name the formulas: --instances DIR, or a scenario with instance_file"));
    Optional<Path> testSource =
        request.instances().isPresent()
            ? request.testInstances()
            : request.testInstances().or(() -> scenario.path(Key.TEST_INSTANCES));
    return Split.of(pinned(source), testSource.map(this::pinned), seed);
  }

  /** Another wrapper's instances need not be formulas. */
  private List<PinnedInstance> pinned(Path source) {
    List<Instance> instances =
        Instances.load(source, request.scenario().isPresent() ? scenario.bases() : List.of());
    return wrapperFlags.isPresent()
        ? PinnedInstance.pin(instances)
        : instances.stream().map(PinnedInstance::unread).toList();
  }
}
