package org.cnftune.app.tuning.validation;

import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.script.ScheduleRunner;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.tuning.problem.TuningProblem;

/**
 * Chooses up to two members and their limits from times on the formulas outside the test, as aspeed
 * (Hoos et al., 2015) and 3S (Kadioglu et al., 2011) do. It minimises the total time, and lets the
 * typical speed-up decide near ties.
 *
 * @param longestSolved the original's longest solved run
 */
public record ScheduleFit(TuningProblem problem, double longestSolved) {
  /** An automatic head start is at most this many times that run. */
  private static final double MOST_HEAD_START = 2;

  /**
   * Unseen formulas are like these only roughly, so each limit is judged at these multiples of
   * itself.
   */
  private static final double[] JITTER = {0.5, 0.58, 0.67, 0.77, 0.88, 1, 1.12, 1.25, 1.4};

  /** A few dozen runs cannot tell total times apart that differ by less than this share. */
  private static final double NEAR_TIE = 0.03;

  /**
   * A second member must make the typical formula this much faster, as a logarithm, unless it saves
   * total time.
   */
  private static final double SECOND_MEMBER = 0.03;

  /** The limits that are tried lie this factor apart, down to the shortest. */
  private static final double STEP = 1.3;

  private static final double SHORTEST_LIMIT = 0.05;

  /** What a member takes in the script, beside its solver. */
  private static final double SCRIPT_SECONDS = 0.01;

  /**
   * Seconds on the same formulas in the same order.
   *
   * @param members infinite where a configuration fails
   */
  public record Times(List<Double> original, Map<SolverConfiguration, List<Double>> members) {}

  /**
   * {@code typical} is the sum of the logarithms of the times, with the charge for a second member.
   */
  private record Scored(List<Schedule.Member> members, double total, double typical) {}

  /**
   * The best schedule. It has a tuned member if there is one, for whether that pays is the test's
   * question.
   */
  public Schedule best(Times times) {
    return best(times, Collections.nCopies(times.original().size(), Double.POSITIVE_INFINITY));
  }

  /** The best lane beside others, which take these seconds. */
  Schedule best(Times times, List<Double> others) {
    Scored original = score(List.of(), times, others);
    // A guessed time beyond all solved runs must not make a head start look cheap.
    double tolerance =
        NEAR_TIE
            * JITTER.length
            * IntStream.range(0, others.size())
                .mapToDouble(
                    i -> Doubles.min(times.original().get(i), others.get(i), longestSolved))
                .sum();
    List<Scored> all =
        options(times.members().keySet()).stream()
            .map(members -> score(members, times, others))
            .toList();
    // A limit too short to solve anything loses least, but its test could show no gain.
    List<Scored> gaining =
        all.stream()
            .filter(
                each ->
                    each.total() < original.total()
                        || each.typical()
                            < original.typical() - NEAR_TIE * JITTER.length * others.size())
            .toList();
    List<Scored> scored = gaining.isEmpty() ? all : gaining;
    double least = scored.stream().mapToDouble(Scored::total).min().orElse(0);
    double most = Math.max(least, Math.min(least, original.total()) + tolerance);
    // Of equals, the first has the longest limits, and so keeps the gain on more formulas.
    return Schedule.guarded(
        scored.stream()
            .filter(each -> each.total() <= most)
            .min(Comparator.comparingDouble(Scored::typical))
            .map(Scored::members)
            .orElse(List.of()),
        problem.original());
  }

  private List<List<Schedule.Member>> options(Set<SolverConfiguration> configurations) {
    List<List<Schedule.Member>> options = new ArrayList<>();
    for (SolverConfiguration last : configurations) {
      lastLimits(0)
          .forEach(limit -> options.add(List.of(Schedule.Member.tuned(last, limit, true))));
      for (SolverConfiguration first :
          problem.plan().wrapperFolder().isEmpty()
              ? Sets.difference(configurations, Set.of(last))
              : Set.<SolverConfiguration>of()) {
        for (double before : limits(headStart() / 2)) {
          lastLimits(before)
              .forEach(
                  limit ->
                      options.add(
                          List.of(
                              Schedule.Member.tuned(first, Optional.of(before), true),
                              Schedule.Member.tuned(last, limit, true))));
        }
      }
    }
    return options;
  }

  private List<Optional<Double>> lastLimits(double before) {
    HeadStart wanted = problem.plan().headStart();
    if (wanted.equals(HeadStart.AUTO)) {
      return limits(headStart() - before).stream().map(Optional::of).toList();
    }
    return List.of(wanted.seconds().map(seconds -> Math.round(1000 * (seconds - before)) / 1000.0));
  }

  private double headStart() {
    return problem.plan().headStart().seconds().orElse(MOST_HEAD_START * longestSolved);
  }

  private static List<Double> limits(double longest) {
    return DoubleStream.iterate(
            longest, limit -> limit == longest || limit >= SHORTEST_LIMIT, limit -> limit / STEP)
        .limit(longest > 0 ? Long.MAX_VALUE : 1)
        .mapToObj(limit -> Math.floor(1000 * Seconds.rounded(limit) + 1e-6) / 1000)
        .toList();
  }

  private Scored score(List<Schedule.Member> members, Times times, List<Double> others) {
    List<List<Double>> columns =
        members.stream()
            .map(each -> times.members().getOrDefault(each.configuration(), List.of()))
            .toList();
    double[] starts =
        members.stream().mapToDouble(each -> startSeconds(each.configuration())).toArray();
    double total = 0;
    double typical = 0;
    for (int formula = 0; formula < times.original().size(); formula++) {
      for (double jitter : JITTER) {
        double seconds = 0;
        boolean solved = false;
        for (int i = 0; i < members.size() && !solved; i++) {
          double needed = starts[i] + columns.get(i).get(formula);
          double limit = jitter * members.get(i).seconds();
          solved = needed <= limit;
          seconds += Math.min(needed, limit);
        }
        seconds =
            Math.min(others.get(formula), seconds + (solved ? 0 : times.original().get(formula)));
        seconds = Double.isFinite(seconds) ? seconds : 2 * problem.allocation().cutoff();
        total += seconds;
        typical += Math.log(seconds) + SECOND_MEMBER * (members.size() - 1);
      }
    }
    return new Scored(members, total, typical);
  }

  double startSeconds(SolverConfiguration member) {
    return SCRIPT_SECONDS
        + (problem.plan().wrapperFolder().isEmpty()
                && member.needsJava()
                && !problem.original().needsJava()
            ? ScheduleRunner.JAVA_START_SECONDS
            : 0);
  }
}
