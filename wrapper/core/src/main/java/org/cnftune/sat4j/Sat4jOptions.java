package org.cnftune.sat4j;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;
import org.cnftune.options.SolverOption;
import org.cnftune.sat4j.database.ClauseDatabase;
import org.cnftune.sat4j.deletion.DeletionOption;
import org.cnftune.sat4j.deletion.Policy;
import org.cnftune.sat4j.deletion.ThreeTierReduction;
import org.cnftune.sat4j.order.LearntLiteralOrder;
import org.cnftune.sat4j.order.WatchListOrder;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;
import org.sat4j.minisat.core.RestartStrategy;
import org.sat4j.minisat.core.SimplificationType;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.orders.NegativeLiteralSelectionStrategy;
import org.sat4j.minisat.orders.PhaseInLastLearnedClauseSelectionStrategy;
import org.sat4j.minisat.orders.PositiveLiteralSelectionStrategy;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.ArminRestarts;
import org.sat4j.minisat.restarts.EMARestarts;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.minisat.restarts.LubyRestarts;
import org.sat4j.minisat.restarts.MiniSATRestarts;
import org.sat4j.minisat.restarts.NoRestarts;

/** The options of the built-in solver. Their defaults give Sat4j's default solver. */
public final class Sat4jOptions {
  private static final SolverOption RESTARTS =
      choice("restarts", "when to restart", "glucose ema luby geometric inner-outer none");
  private static final SolverOption PHASE =
      choice("phase", "the sign of a decision", "saved negative positive last-learnt");
  private static final SolverOption ORDER =
      choice(
          "order",
          "the variable of a decision: by activity, or regardless of conflicts",
          "vsids static");
  private static final SolverOption DELETION =
      choice(
          DeletionOption.NAME,
          "which learnt clauses are deleted: by default those of high LBD; also takes the folder of a policy",
          String.join(" ", DeletionOption.SCHEMES));
  private static final SolverOption MINIMIZE =
      choice("minimize", "how learnt clauses are minimised", "recursive local none");
  private static final SolverOption DECAY =
      SolverOption.real("decay", 0.5, 0.999, 0.95, "the decay of variable activities");

  private static final SolverOption SHORT_THRESHOLD =
      SolverOption.real(
          "short_threshold", 0, 10, 1, "a factor on the threshold of a policy's keep-short");
  private static final SolverOption LONG_THRESHOLD =
      SolverOption.real(
          "long_threshold", 0, 10, 1, "a factor on the threshold of a policy's keep-long");

  /** The options that need no policy. */
  public static final List<SolverOption> ALL =
      List.of(
          RESTARTS,
          PHASE,
          ORDER,
          DELETION,
          MINIMIZE,
          DECAY,
          LearntLiteralOrder.OPTION,
          WatchListOrder.OPTION);

  private static final List<SolverOption> KNOWN =
      Stream.concat(ALL.stream(), Stream.of(SHORT_THRESHOLD, LONG_THRESHOLD)).toList();

  private final Map<String, String> given;
  private final Optional<Policy> policy;

  /** Refuses unknown names and values, and reads the policy if one is named. */
  public Sat4jOptions(Map<String, String> given) {
    this.given = given;
    given.forEach(Sat4jOptions::check);
    policy =
        DeletionOption.policy(value(DELETION))
            .map(
                stored ->
                    stored.withThresholdsTimes(
                        Float.parseFloat(value(SHORT_THRESHOLD)),
                        Float.parseFloat(value(LONG_THRESHOLD))));
  }

  /** Refuses unknown names and values, and a policy that cannot be read. */
  public static void check(Map<String, String> options) {
    var unused = new Sat4jOptions(options);
  }

  /** The learned policy that takes the place of the solver's deletion, if there is one. */
  Optional<Policy> policy() {
    return policy;
  }

  Solver<?> newSolver() {
    Solver<?> solver = (Solver<?>) SolverFactory.newDefault();
    if (value(ORDER).equals("static")) {
      solver.setOrder(new StaticOrder());
    }
    solver.getOrder().setPhaseSelectionStrategy(phase());
    boolean keepsLbd = !List.of("activity", "size", "age").contains(value(DELETION));
    solver.setRestartStrategy(
        keepsLbd ? restarts() : new LbdRestarts(restarts(), solver.getVocabulary()));
    solver.getSearchParams().setVarDecay(Double.parseDouble(value(DECAY)));
    solver.setLearnedConstraintsDeletionStrategy(
        switch (value(DELETION)) {
          case "activity" -> solver.activity_based;
          case "size" -> solver.size_based;
          case "age" -> solver.age_based;
          case DeletionOption.THREE_TIER -> new ClauseDatabase(solver, ThreeTierReduction.STANDARD);
          default -> solver.lbd_based;
        });
    solver.setSimplifier(
        switch (value(MINIMIZE)) {
          case "local" -> SimplificationType.SIMPLE_SIMPLIFICATION;
          case "none" -> SimplificationType.NO_SIMPLIFICATION;
          default -> SimplificationType.EXPENSIVE_SIMPLIFICATION;
        });
    return solver;
  }

  /** Has a solver order what it learns from a formula. */
  void orderLearntClauses(Solver<?> solver, Formula formula) {
    LearntLiteralOrder.apply(value(LearntLiteralOrder.OPTION), solver, formula);
    WatchListOrder.apply(value(WatchListOrder.OPTION), solver);
  }

  private RestartStrategy restarts() {
    return switch (value(RESTARTS)) {
      case "ema" -> new EMARestarts();
      case "luby" -> new LubyRestarts(100);
      case "geometric" -> new MiniSATRestarts();
      case "inner-outer" -> new ArminRestarts();
      case "none" -> new NoRestarts();
      default -> new Glucose21Restarts();
    };
  }

  private IPhaseSelectionStrategy phase() {
    return switch (value(PHASE)) {
      case "negative" -> new NegativeLiteralSelectionStrategy();
      case "positive" -> new PositiveLiteralSelectionStrategy();
      case "last-learnt" -> new PhaseInLastLearnedClauseSelectionStrategy();
      default -> new RSATPhaseSelectionStrategy();
    };
  }

  private String value(SolverOption option) {
    return given.getOrDefault(option.name(), option.defaultValue());
  }

  /** Bumps no variable. Sat4j's own static order does not work with saved phases. */
  private static final class StaticOrder extends VarOrderHeap {
    private static final long serialVersionUID = 1L;

    @Override
    protected void updateActivity(int variable, double increment) {}
  }

  private static SolverOption choice(String name, String meaning, String values) {
    List<String> choices = List.of(values.split(" ", -1));
    return SolverOption.choice(name, choices, choices.get(0), meaning);
  }

  private static void check(String name, String value) {
    List<String> names = KNOWN.stream().map(SolverOption::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "sat4j has no option '" + name + "'" + Spelling.suggestion(name, names));
    }
    SolverOption option = KNOWN.get(names.indexOf(name));
    if (option.equals(DELETION)) {
      return;
    }
    boolean numeric = option.choices().isEmpty();
    if (numeric ? !inRange(option, value) : !option.choices().contains(value)) {
      String allowed =
          numeric
              ? "a number from " + option.low() + " to " + option.high()
              : "one of " + String.join(", ", option.choices());
      throw new InputException("sat4j's " + name + " must be " + allowed + ", not '" + value + "'");
    }
  }

  private static boolean inRange(SolverOption option, String value) {
    try {
      double number = Double.parseDouble(value);
      return option.low() <= number && number <= option.high();
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
