package org.cnftune.app.tuning.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.KnownSolver;

/**
 * Proposes portfolios from the times of single runs. Members are added one at a time by what each
 * adds, as in ParHydra (Lindauer et al., 2017), and the lane with the guard is then fitted to what
 * they leave.
 */
public final class PortfolioFit {
  /** A portfolio, and the seconds that it is expected to take on each formula. */
  record Proposal(Schedule schedule, List<Double> seconds) {}

  /** A member without a limit, and its seconds. */
  private record Lane(Schedule.Member member, List<Double> seconds) {}

  /**
   * A few long runs would decide the total time among a few dozen formulas, so times are compared
   * by this power.
   */
  private static final double EXPONENT = 0.5;

  private final ScheduleFit fit;
  private final TuningProblem problem;
  private final ScheduleFit.Times times;

  /** On each formula, one run of the original over another with a different seed. */
  private final List<Double> luck;

  /** {@code pilot} has the original's seconds on the same formulas with other seeds. */
  public PortfolioFit(ScheduleFit fit, ScheduleFit.Times times, List<Double> pilot) {
    this.fit = fit;
    this.times = times;
    problem = fit.problem();
    luck =
        IntStream.range(0, pilot.size())
            .mapToObj(i -> pilot.get(i) / Math.max(0.001, times.original().get(i)))
            .toList();
  }

  /**
   * What to try for real: the best lanes beside the best schedule for one core, those beside the
   * original, and each solver that has threads of its own.
   */
  List<Proposal> proposals() {
    List<Schedule> schedules = new ArrayList<>();
    for (Schedule first :
        List.of(fit.best(times), Schedule.guarded(List.of(), problem.original()))) {
      schedules.add(filled(first));
    }
    List<Proposal> proposals =
        new ArrayList<>(
            schedules.stream()
                .distinct()
                .map(each -> new Proposal(each, seconds(each, each.lanes().size())))
                .toList());
    for (SolverChoice solver : problem.plan().solvers()) {
      if (Solver.of(solver.specification())
          .recognised()
          .filter(KnownSolver::hasThreads)
          .isPresent()) {
        SolverConfiguration threaded =
            solver
                .defaults()
                .with(
                    Map.of(SolverConfiguration.THREADS, Integer.toString(problem.plan().cores())));
        proposals.add(
            new Proposal(
                fit.best(
                    new ScheduleFit.Times(
                        times.original(),
                        Map.of(
                            threaded,
                            times.original().stream().map(seconds -> seconds / 2).toList()))),
                times.original()));
      }
    }
    return proposals;
  }

  /** The speed-up in total time to expect of a portfolio's first lane, its first two, and so on. */
  List<Double> speedups(Schedule schedule) {
    return IntStream.rangeClosed(1, schedule.lanes().size())
        .mapToObj(lanes -> sum(times.original(), 1) / sum(seconds(schedule, lanes), 1))
        .toList();
  }

  double cost(List<Double> seconds) {
    return sum(seconds, EXPONENT);
  }

  private Schedule filled(Schedule first) {
    List<Lane> lanes = new ArrayList<>();
    List<Double> others = Collections.nCopies(luck.size(), Double.POSITIVE_INFINITY);
    while (lanes.size() + 1 < problem.plan().cores()) {
      Schedule soFar = first.beside(lanes.stream().map(Lane::member).toList());
      List<Double> before = least(seconds(first, 1), others);
      Optional<Lane> best =
          Stream.concat(times.members().keySet().stream(), Stream.of(problem.original()))
              .flatMap(each -> member(each, soFar).stream())
              .map(member -> new Lane(member, seconds(member)))
              .min(Comparator.comparingDouble(lane -> cost(least(before, lane.seconds()))));
      if (best.isEmpty()) {
        break;
      }
      lanes.add(best.get());
      others = least(others, best.get().seconds());
    }
    List<Schedule.Member> beside = lanes.stream().map(Lane::member).toList();
    Schedule refitted = fit.best(times, others);
    return Stream.of(first, refitted)
        .min(
            Comparator.comparingDouble(
                (Schedule each) -> cost(seconds(each.beside(beside), 1 + beside.size()))))
        .orElse(first)
        .beside(beside);
  }

  /** A configuration that runs already needs another seed. */
  private Optional<Schedule.Member> member(SolverConfiguration configuration, Schedule soFar) {
    SolverConfiguration search = configuration.without(Change.HUGE_PAGES::equals);
    boolean runs =
        soFar.members().stream()
            .anyMatch(
                each -> each.configuration().without(Change.HUGE_PAGES::equals).equals(search));
    return runs && !problem.target().usesSeed(configuration)
        ? Optional.empty()
        : Optional.of(
            new Schedule.Member(
                configuration,
                Optional.of((long) soFar.lanes().size()).filter(unused -> runs),
                Optional.empty(),
                false,
                true));
  }

  /**
   * Another seed is taken to be as lucky as the original's other run was, on this formula or, for
   * further seeds, on later ones.
   */
  private List<Double> seconds(Schedule.Member member) {
    List<Double> own = times.members().getOrDefault(member.configuration(), times.original());
    double start = fit.startSeconds(member.configuration());
    return IntStream.range(0, own.size())
        .mapToObj(
            i ->
                start
                    + own.get(i)
                        * member
                            .seed()
                            .map(seed -> luck.get((int) ((i + seed - 1) % luck.size())))
                            .orElse(1.0))
        .toList();
  }

  private List<Double> seconds(Schedule schedule, int lanes) {
    return schedule.lanes().stream()
        .limit(lanes)
        .map(this::inTurn)
        .reduce(PortfolioFit::least)
        .orElseThrow();
  }

  private List<Double> inTurn(List<Schedule.Member> lane) {
    List<Double> own = seconds(lane.get(0));
    double limit = lane.get(0).seconds();
    List<Double> later = lane.size() == 1 ? own : inTurn(lane.subList(1, lane.size()));
    return IntStream.range(0, own.size())
        .mapToObj(i -> own.get(i) <= limit ? own.get(i) : limit + later.get(i))
        .toList();
  }

  private double sum(List<Double> seconds, double exponent) {
    return seconds.stream()
        .mapToDouble(each -> Math.pow(Math.min(each, 2 * problem.allocation().cutoff()), exponent))
        .sum();
  }

  private static List<Double> least(List<Double> one, List<Double> other) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> Math.min(one.get(i), other.get(i)))
        .toList();
  }
}
