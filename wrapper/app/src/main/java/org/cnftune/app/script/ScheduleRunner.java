package org.cnftune.app.script;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Configuration;
import org.cnftune.process.Scratch;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solution;
import org.cnftune.solver.Solver;

/**
 * Runs schedules as their scripts. One of Sat4j alone runs in this process, as its original does.
 */
public final class ScheduleRunner implements AutoCloseable {
  /** About what a script takes to start Java. */
  public static final double JAVA_START_SECONDS = 0.3;

  private final FormulaKind kind;
  private final boolean proving;
  private final Map<Map.Entry<Schedule, Integer>, Solver> scripts = new ConcurrentHashMap<>();
  private final Supplier<Scratch> folder = Suppliers.memoize(Scratch::create);

  /** With {@code proving}, a script is asked for a proof. */
  public ScheduleRunner(FormulaKind kind, boolean proving) {
    this.kind = kind;
    this.proving = proving;
  }

  /** Every process of a script is charged. {@code run} carries out an attempt on the formula. */
  public Solution run(Schedule schedule, Limits limits, Function<Attempt, Solution> run) {
    if (schedule.isBuiltIn()) {
      return inTurn(
          schedule,
          limits,
          (member, own) ->
              run.apply(new Attempt(Solver.of(Solver.BUILT_IN), member.settings(), -1, own)));
    }
    return run.apply(
        new Attempt(
            scripts.computeIfAbsent(
                Map.entry(schedule, limits.megabytes()), key -> script(schedule, limits)),
            Configuration.ORIGINAL,
            -1,
            limits.onCores(schedule.cores())));
  }

  /**
   * Adds up the runs of members, each under its limit. The script starts Java anew for each member
   * that is Sat4j.
   */
  public static Solution inTurn(
      Schedule schedule, Limits limits, BiFunction<SolverConfiguration, Limits, Solution> run) {
    double before = 0;
    Solution best =
        new Solution(new RunResult(RunStatus.TIMEOUT, 0, 0, false, ""), Optional.empty());
    for (int i = 0; i < schedule.members().size() && before < limits.cutoff(); i++) {
      Schedule.Member member = schedule.members().get(i);
      if (member.seconds() > 0) {
        Limits own =
            new Limits(Math.min(member.seconds(), limits.cutoff() - before), limits.megabytes());
        Solution solution = run.apply(member.configuration(), own);
        RunResult result = solution.result();
        boolean last = i == schedule.members().size() - 1;
        if (result.status().answered()
            || result.wrong()
            || (last && result.status() != RunStatus.TIMEOUT)) {
          result =
              result.status().answered() ? result.withNote(ScriptNote.answeredBy(i + 1)) : result;
          return new Solution(
              result.withTimes(before + result.solverSeconds(), result.rewriteSeconds()),
              solution.model());
        }
        boolean cheaper =
            result.hasCost() && (!best.result().hasCost() || result.cost() < best.result().cost());
        best = cheaper && result.status() == RunStatus.TIMEOUT ? solution : best;
        before += result.seconds() + (schedule.isBuiltIn() && !last ? JAVA_START_SECONDS : 0);
      }
    }
    return new Solution(best.result().withTimes(before, 0), best.model());
  }

  private Solver script(Schedule schedule, Limits limits) {
    Path file = folder.get().folder().resolve("solver-" + System.nanoTime());
    SolverScript.write(file, kind, schedule, limits.megabytes());
    return Solver.ofScript(file, proving);
  }

  @Override
  public void close() {
    if (!scripts.isEmpty()) {
      folder.get().close();
    }
  }
}
