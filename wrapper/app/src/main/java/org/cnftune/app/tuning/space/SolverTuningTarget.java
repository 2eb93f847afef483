package org.cnftune.app.tuning.space;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.SolverTarget;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.script.Member;
import org.cnftune.app.smac.Pcs;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.ordering.Parameter;
import org.cnftune.solver.Solver;
import org.cnftune.solver.options.SolverOption;

/**
 * A solver, its options and an ordering. An option at its default is not passed to the solver.
 *
 * <p>A configuration calls an option {@code solver_NAME} whichever solver it chooses. A space over
 * several solvers calls it {@code LABEL.NAME}, because solvers share names.
 */
public final class SolverTuningTarget implements TuningTarget {
  /**
   * In a solver without presets, the switch for all simplification acts as one. So does clasp's
   * choice between model-guided and core-guided search, which decides what else pays.
   */
  private static final List<String> PRESETS =
      List.of(SolverOption.PRESET, "pre", "plain", "opt-strategy");

  private static final int OPTIONS_IN_BRIEF = 4;

  private final Pcs space;
  private final List<SolverChoice> solvers;
  private final FormulaKind kind;
  private final boolean checksProofs;
  private final Map<String, String> defaults = new HashMap<>();
  private final Map<SolverChoice, Solver> found = new ConcurrentHashMap<>();

  /** The first solver is the original's. */
  public SolverTuningTarget(Pcs space, List<SolverChoice> solvers, FormulaKind kind) {
    this(space, solvers, kind, false);
  }

  /** As the other constructor, for runs whose UNSAT answers may be held to their proofs. */
  public SolverTuningTarget(
      Pcs space, List<SolverChoice> solvers, FormulaKind kind, boolean checksProofs) {
    this.kind = kind;
    this.checksProofs = checksProofs;
    this.space = space;
    this.solvers = List.copyOf(solvers);
    space.ranges().forEach(range -> defaults.put(range.name(), range.standard()));
  }

  /** Tries every choice and both ends of every range, so that none fails during the search. */
  public static void check(Object source, Pcs space, Solver solver) {
    for (Pcs.Range range : space.ranges()) {
      for (String value : range.extremes()) {
        if (!space.allows(Map.of(range.name(), value))) {
          continue;
        }
        try {
          solver.requireOptions(Configuration.of(Map.of(range.name(), value)).solverOptions());
        } catch (InputException e) {
          throw InputException.at(source, space.line(range.name()), String.valueOf(e.getMessage()));
        }
      }
    }
  }

  /** The solver that a configuration chooses. */
  public SolverChoice choice(ParameterValues changes) {
    String label = changes.byName().get(SolverChoice.PARAMETER);
    return solvers.stream()
        .filter(each -> each.label().equals(label))
        .findFirst()
        .orElse(solvers.get(0));
  }

  /** That solver on this machine. */
  public Solver solver(ParameterValues changes) {
    return found.computeIfAbsent(choice(changes), each -> Solver.of(each.specification(), kind));
  }

  /** A configuration's ordering and options. */
  public Configuration configuration(ParameterValues changes) {
    return Configuration.of(changes.without(SolverChoice.PARAMETER::equals).byName());
  }

  /** Whether a configuration changes the formula's order. */
  public boolean rewrites(ParameterValues changes) {
    return !withoutOrdering(changes).equals(changes);
  }

  /** A configuration as a script runs it. */
  public Member member(ParameterValues changes, boolean givesModels) {
    return new Member(
        solver(changes),
        choice(changes).version(),
        configuration(changes),
        changes.isOriginal(),
        givesModels);
  }

  /** Whether applying a configuration needs Java. */
  public boolean startsJava(ParameterValues changes) {
    return rewrites(changes) || choice(changes).specification().equals(Solver.BUILT_IN);
  }

  /** The configuration's solver and options, on the formula as it is given. */
  public ParameterValues withoutOrdering(ParameterValues changes) {
    return changes.without(name -> !name.startsWith(SolverChoice.PARAMETER));
  }

  /** The configuration's solver with its defaults. */
  public ParameterValues solverAlone(ParameterValues changes) {
    return changes.without(name -> !name.equals(SolverChoice.PARAMETER));
  }

  @Override
  public Pcs space() {
    return space;
  }

  @Override
  public Target open() {
    return new SolverTarget(
        kind,
        checksProofs,
        candidate -> {
          ParameterValues changes = new ParameterValues(candidate.parameters());
          return new Candidate(
              candidate.name(),
              choice(changes).specification(),
              configuration(changes).parameters());
        },
        Solver::of);
  }

  @Override
  public ParameterValues changes(Map<String, String> values) {
    SolverChoice solver = choice(new ParameterValues(values));
    String prefix = solver.prefixAmong(solvers);
    Map<String, String> stated = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (!name.startsWith(prefix)) {
            stated.put(name, value);
          } else if (!value.equals(defaults.get(name))) {
            stated.put(Configuration.SOLVER_PREFIX + name.substring(prefix.length()), value);
          }
        });
    Configuration all = configuration(new ParameterValues(stated));
    Configuration effective = new Configuration(all.ordering().effective(), all.solverOptions());
    return choosing(solver).with(new ParameterValues(effective.parameters()));
  }

  /** A user's space may have other defaults than the original order. */
  @Override
  public Map<String, String> values(ParameterValues changes) {
    String prefix = choice(changes).prefixAmong(solvers);
    Map<String, String> values = new HashMap<>();
    changes
        .byName()
        .forEach(
            (name, value) ->
                values.put(
                    name.startsWith(Configuration.SOLVER_PREFIX)
                        ? prefix + name.substring(Configuration.SOLVER_PREFIX.length())
                        : name,
                    value));
    for (Parameter parameter : Parameter.all()) {
      String standard = parameter.defaultValue();
      if (!defaults.getOrDefault(parameter.name(), standard).equals(standard)) {
        values.putIfAbsent(parameter.name(), standard);
      }
    }
    return values;
  }

  @Override
  public List<StartingPoint> startingPoints() {
    List<StartingPoint> points = new ArrayList<>();
    for (SolverChoice solver : solvers) {
      ParameterValues chosen = choosing(solver);
      Map<String, Pcs.Range> options = options(solver);
      String presetName = PRESETS.stream().filter(options::containsKey).findFirst().orElse("");
      Pcs.Range presets = options.remove(presetName);
      List<Change> changes =
          new ArrayList<>(
              OptionChanges.of(options, (name, value) -> chosen.with(option(name, value))));
      for (Change idea : OrderingChanges.all()) {
        ParameterValues values = normal(chosen.with(idea.values()));
        changes.add(new Change(values, idea.major() || options.isEmpty(), true));
      }
      changes.removeIf(change -> !allows(change.values()));
      points.add(new StartingPoint(chosen, changes));
      for (String preset : presets == null ? List.<String>of() : presets.choices()) {
        ParameterValues values = normal(chosen.with(option(presetName, preset)));
        if (!values.equals(chosen)) {
          points.add(new StartingPoint(values, changes));
        }
      }
    }
    return points;
  }

  @Override
  public List<ParameterValues> singleChanges(ParameterValues changes) {
    List<ParameterValues> variants = new ArrayList<>();
    OrderingChanges.all().forEach(idea -> variants.add(changes.with(idea.values())));
    int position = 0;
    for (Map.Entry<String, Pcs.Range> option : options(choice(changes)).entrySet()) {
      for (String value : option.getValue().choices()) {
        // Spread among the others, so that a short budget meets both kinds.
        position += 2;
        variants.add(
            Math.min(position, variants.size()), changes.with(option(option.getKey(), value)));
      }
    }
    return usable(variants, changes);
  }

  @Override
  public List<ParameterValues> simplifications(ParameterValues changes) {
    return usable(OrderingChanges.simplifications(changes), changes);
  }

  @Override
  public boolean usesSeed(ParameterValues changes) {
    Map<String, String> options = configuration(withoutOrdering(changes)).solverOptions();
    return solver(changes).usesSeed(options);
  }

  @Override
  public String describe(ParameterValues changes) {
    return describe(changes, Integer.MAX_VALUE);
  }

  @Override
  public String describeBriefly(ParameterValues changes) {
    return describe(changes, OPTIONS_IN_BRIEF);
  }

  private String describe(ParameterValues changes, int mostOptions) {
    Configuration configuration = configuration(changes);
    Map<String, String> options = configuration.solverOptions();
    if (solvers.size() == 1 && options.isEmpty()) {
      return configuration.describe();
    }
    StringBuilder words = new StringBuilder(choice(changes).label());
    if (options.size() > mostOptions) {
      words.append(" with " + options.size() + " options");
    } else {
      options.forEach((name, value) -> words.append(" " + name + "=" + value));
    }
    return words + (rewrites(changes) ? "; " + configuration.ordering().describe() : "");
  }

  @Override
  public void write(Path file, ParameterValues changes, Map<String, Object> provenance) {
    SolverChoice solver = choice(changes);
    Map<String, Object> facts = new LinkedHashMap<>(provenance);
    facts.put("solver", solver.specification());
    facts.put("solver_version", solver.version());
    new OrderingFile(configuration(changes), Optional.of(solver.specification()))
        .write(file, facts);
  }

  private ParameterValues choosing(SolverChoice solver) {
    return solver.equals(solvers.get(0))
        ? ParameterValues.ORIGINAL
        : ParameterValues.of(SolverChoice.PARAMETER, solver.label());
  }

  private static ParameterValues option(String name, String value) {
    return ParameterValues.of(Configuration.SOLVER_PREFIX + name, value);
  }

  /** A solver's part of the space, by its own names. */
  private Map<String, Pcs.Range> options(SolverChoice solver) {
    String prefix = solver.prefixAmong(solvers);
    Map<String, Pcs.Range> options = new LinkedHashMap<>();
    for (Pcs.Range range : space.ranges()) {
      if (range.name().startsWith(prefix)) {
        options.put(range.name().substring(prefix.length()), range);
      }
    }
    return options;
  }

  private ParameterValues normal(ParameterValues changes) {
    return changes(values(changes));
  }

  private List<ParameterValues> usable(List<ParameterValues> variants, ParameterValues base) {
    return variants.stream()
        .map(this::normal)
        .filter(variant -> !variant.equals(base) && allows(variant))
        .distinct()
        .toList();
  }
}
