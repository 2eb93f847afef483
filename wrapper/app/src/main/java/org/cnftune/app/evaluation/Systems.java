package org.cnftune.app.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.internal.Words;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Solver;

/** Pairs solvers with orderings, and gives each pair a name of its own. */
public final class Systems {
  private final List<String> givenSolvers;
  private final FormulaKind kind;
  private final Map<String, OrderingFile> orderings = new LinkedHashMap<>();
  private final Map<OrderingFile, List<String>> fittingSolvers = new HashMap<>();
  private final Set<String> orderingNames = new HashSet<>(Set.of(RunRecord.ORIGINAL));

  /** Every ordering runs with these solvers, or with its own if there are none. */
  public Systems(List<String> solvers, FormulaKind kind) {
    this.kind = kind;
    givenSolvers = List.copyOf(solvers);
  }

  /** Adds an ordering, named after the file or string that it came from. */
  public void add(String source, OrderingFile ordering) {
    orderings.put(unique(nameOf(source), orderingNames), ordering);
    Optional<String> own = ordering.solver();
    if (own.isPresent()
        && !fitting(ordering).isEmpty()
        && givenSolvers.stream().noneMatch(given -> isSolver(given, own.get()))) {
      System.err.printf(
          "cnftune: warning: %s was learned for %s, but runs with the given solver; add --solver %s%n",
          source, own.get(), Words.quote(own.get()));
    }
  }

  /** For each solver the original order, then its orderings. Several solvers prefix the names. */
  public List<Candidate> candidates() {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    for (String specification : givenSolvers.isEmpty() ? ownSolvers() : givenAndNeededSolvers()) {
      Solver solver = Solver.of(specification);
      solvers.putIfAbsent(solver.specification(), solver);
    }
    List<Candidate> candidates = new ArrayList<>();
    Set<String> solverNames = new HashSet<>();
    solvers.forEach(
        (specification, solver) -> {
          String prefix = solvers.size() == 1 ? "" : unique(solver.name(), solverNames) + "/";
          candidates.add(new Candidate(prefix + RunRecord.ORIGINAL, specification, Map.of()));
          orderings.forEach(
              (name, ordering) -> {
                if (runsWith(ordering, specification)) {
                  candidates.add(
                      new Candidate(
                          prefix + name, specification, ordering.configuration().parameters()));
                }
              });
        });
    return candidates.stream().map(Candidate::absolute).toList();
  }

  private List<String> ownSolvers() {
    List<String> named = orderings.values().stream().flatMap(o -> o.solver().stream()).toList();
    return named.isEmpty() ? List.of(Solver.BUILT_IN) : named;
  }

  /** An ordering whose options none of the given solvers takes brings its own solver along. */
  private List<String> givenAndNeededSolvers() {
    List<String> solvers = new ArrayList<>(givenSolvers);
    for (OrderingFile ordering : orderings.values()) {
      if (fitting(ordering).isEmpty()) {
        ordering.solver().ifPresent(solvers::add);
      }
    }
    return solvers;
  }

  /** The given solvers that take an ordering's options. Asking one runs it, so the list is kept. */
  private List<String> fitting(OrderingFile ordering) {
    return fittingSolvers.computeIfAbsent(
        ordering, key -> givenSolvers.stream().filter(given -> fits(key, given)).toList());
  }

  /** Options that were learned for one solver need not be known to another. */
  private boolean fits(OrderingFile ordering, String solver) {
    Solver found = Solver.of(solver, kind);
    try {
      found.requireOptions(ordering.configuration().solverOptions());
      return true;
    } catch (InputException e) {
      return ordering.solver().isEmpty();
    }
  }

  private boolean runsWith(OrderingFile ordering, String solver) {
    List<String> fitting = fitting(ordering);
    return fitting.isEmpty()
        ? ordering.solver().map(own -> isSolver(own, solver)).orElse(true)
        : fitting.stream().anyMatch(given -> isSolver(given, solver));
  }

  private static boolean isSolver(String name, String specification) {
    return Solver.of(name).specification().equals(specification);
  }

  /** A file's name without its suffix; a search's files are told apart by their folder. */
  private static String nameOf(String source) {
    if (source.strip().startsWith("-")) {
      return "configured";
    }
    Path file = Path.of(source).toAbsolutePath().normalize();
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.(json|txt|csv)$", "");
    String folder = String.valueOf(file.resolveSibling("").getFileName());
    return name.equals("ordering")
        ? folder
        : name.equals("incumbent") ? folder + "-incumbent" : name;
  }

  /** The wanted name, with a number after it if it is taken. The result is then taken too. */
  public static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + "-" + number;
    }
    return name;
  }
}
