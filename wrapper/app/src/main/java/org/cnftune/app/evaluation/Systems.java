package org.cnftune.app.evaluation;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Solver;

/** Pairs solvers with orderings, and gives each pair a name of its own and an original to beat. */
public final class Systems {
  private record Entry(
      String source, String name, OrderingFile ordering, Origin origin, List<String> solvers) {}

  private record Scheduled(String name, Schedule schedule, Origin origin) {}

  private final List<String> given;
  private final FormulaKind kind;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Scheduled> schedules = new ArrayList<>();
  private final Set<String> names = new HashSet<>(Set.of(RunRecord.ORIGINAL));

  /** Every ordering runs with these solvers, or with its own if there are none. */
  public Systems(List<String> solvers, FormulaKind kind) {
    this.kind = kind;
    given = solvers.stream().map(Systems::specification).distinct().toList();
  }

  /**
   * Adds an ordering, named after the file or string that it came from. If none of the given
   * solvers takes its options, it brings its own.
   */
  public void add(String source, OrderingFile ordering, Origin origin) {
    List<String> solvers = given.stream().filter(solver -> fits(source, ordering, solver)).toList();
    Optional<String> own = ordering.solver();
    if (own.isPresent() && solvers.isEmpty()) {
      solvers = List.of(specification(StoredSolver.allowed(source, own.get(), given)));
    } else if (own.isPresent()
        && given.stream().noneMatch(solver -> StoredSolver.isSame(solver, own.get()))) {
      System.err.printf(
          "cnftune: warning: %s was learned for %s, but runs with the given solver; add --solver %s%n",
          source, own.get(), Words.quote(own.get()));
    }
    entries.add(
        new Entry(source, SolverChoice.unique(nameOf(source), names), ordering, origin, solvers));
  }

  /** Adds a schedule, which is held to the solver of its last member. */
  public void add(String source, Schedule schedule, Origin origin) {
    schedules.add(new Scheduled(SolverChoice.unique(nameOf(source), names), schedule, origin));
  }

  /** Whether a result was tuned on its solver's default seed, or is a script, which takes none. */
  public boolean deterministic() {
    return !schedules.isEmpty() || origins().anyMatch(Origin::deterministic);
  }

  /** The formulas that any of the results was learned on. */
  public List<PinnedInstance> trained() {
    return origins().flatMap(origin -> origin.trained().stream()).distinct().toList();
  }

  /**
   * Each system with the name of its original, the originals with their own. A solver's original
   * order comes before the systems that are compared with it. Several originals prefix the names.
   */
  public Map<Candidate, String> candidates() {
    Set<String> originals = new LinkedHashSet<>(given);
    entries.forEach(
        entry -> entry.solvers().forEach(solver -> originals.add(originalOf(entry, solver))));
    schedules.forEach(each -> originals.add(specification(each.schedule().last().solver())));
    if (originals.isEmpty()) {
      originals.add(Solver.BUILT_IN);
    }
    Map<Candidate, String> candidates = new LinkedHashMap<>();
    Set<String> solverNames = new HashSet<>();
    Set<String> taken = new HashSet<>();
    for (String original : originals) {
      String prefix =
          originals.size() == 1
              ? ""
              : SolverChoice.unique(Solver.of(original).name(), solverNames) + "/";
      String baseline = prefix + RunRecord.ORIGINAL;
      candidates.put(Candidate.of(baseline, original, Map.of()), baseline);
      for (Entry entry : entries) {
        for (String solver : entry.solvers().isEmpty() ? List.of(original) : entry.solvers()) {
          if (originalOf(entry, solver).equals(original)) {
            requireNoFiles(entry.source(), entry.ordering(), solver);
            Map<String, String> parameters = entry.ordering().configuration().parameters();
            candidates.put(
                Candidate.of(SolverChoice.unique(prefix + entry.name(), taken), solver, parameters)
                    .absolute(),
                baseline);
          }
        }
      }
      for (Scheduled each : schedules) {
        if (specification(each.schedule().last().solver()).equals(original)) {
          candidates.put(
              each.schedule()
                  .named(SolverChoice.unique(prefix + each.name(), taken))
                  .withVersion(""),
              baseline);
        }
      }
    }
    return candidates;
  }

  private Stream<Origin> origins() {
    return Stream.concat(
        entries.stream().map(Entry::origin), schedules.stream().map(Scheduled::origin));
  }

  /**
   * A winner that changed the solver is held to the solver that it replaced, unless the user names
   * others.
   */
  private String originalOf(Entry entry, String solver) {
    return entry
        .origin()
        .originalSolver()
        .filter(
            original ->
                entry
                    .ordering()
                    .solver()
                    .filter(own -> StoredSolver.isSame(solver, own))
                    .isPresent())
        .filter(
            original ->
                given.isEmpty()
                    || given.stream().anyMatch(each -> StoredSolver.isSame(each, original)))
        .map(original -> specification(StoredSolver.allowed(entry.source(), original, given)))
        .orElse(solver);
  }

  /** Options that were learned for one solver need not be known to another. */
  private boolean fits(String source, OrderingFile ordering, String solver) {
    requireNoFiles(source, ordering, solver);
    Solver found = Solver.of(solver, kind);
    try {
      found.requireOptions(ordering.configuration().solverOptions());
      return true;
    } catch (InputException e) {
      return ordering.solver().isEmpty();
    }
  }

  private static void requireNoFiles(String source, OrderingFile ordering, String solver) {
    if (new File(source).exists()) {
      StoredSolver.requireNoFiles(
          source, Solver.of(solver), ordering.configuration().solverOptions());
    }
  }

  private static String specification(String solver) {
    return Solver.of(solver).specification();
  }

  /** A file's name without its suffix; a search's files are told apart by their folder. */
  private static String nameOf(String source) {
    if (source.strip().startsWith("-")) {
      return "configured";
    }
    Path file = Path.of(source).toAbsolutePath().normalize();
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.(json|txt|csv)$", "");
    String folder = String.valueOf(file.resolveSibling("").getFileName());
    return name.equals("ordering") || name.equals("schedule")
        ? folder
        : name.equals("incumbent") ? folder + "-incumbent" : name;
  }
}
