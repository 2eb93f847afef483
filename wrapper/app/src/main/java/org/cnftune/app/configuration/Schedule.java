package org.cnftune.app.configuration;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.solver.Solver;

/**
 * What a search returns, and what its script runs. The members of a lane are tried in turn until
 * one answers.
 *
 * @param lanes one for each core; there is one
 */
public record Schedule(List<List<Member>> lanes) {
  /** No search makes more. */
  private static final int MOST_MEMBERS = 100;

  /**
   * One solver of a schedule.
   *
   * @param limit the seconds after which it is ended, if any
   * @param original whether it is what the user ran before
   * @param givesModels whether a SAT answer without a model is a failure
   */
  public record Member(
      @JsonUnwrapped SolverConfiguration configuration,
      Optional<Double> limit,
      boolean original,
      @JsonProperty("gives_models") boolean givesModels) {
    public Member {
      if (limit.isPresent() && !(limit.get() >= 0 && limit.get() <= 1e9)) {
        throw new InputException(
            "a limit is a number of seconds from 0 to 10^9, not " + limit.get());
      }
    }

    /** A configuration that a search found. */
    public static Member tuned(
        SolverConfiguration configuration, Optional<Double> limit, boolean givesModels) {
      return new Member(configuration, limit, false, givesModels);
    }

    /** Its limit; infinite if it has none. */
    public double seconds() {
      return limit.orElse(Double.POSITIVE_INFINITY);
    }
  }

  public Schedule {
    lanes = lanes.stream().map(List::copyOf).toList();
    if (lanes.size() != 1 || lanes.get(0).isEmpty() || lanes.get(0).size() > MOST_MEMBERS) {
      throw new InputException("a schedule has one lane, of 1 to " + MOST_MEMBERS + " members");
    }
  }

  /** Some members in turn, and then the original without a limit. */
  public static Schedule guarded(List<Member> tuned, SolverConfiguration original) {
    return of(
        Stream.concat(tuned.stream(), Stream.of(new Member(original, Optional.empty(), true, true)))
            .toList());
  }

  /** These members in turn. */
  public static Schedule of(List<Member> members) {
    return new Schedule(List.of(members));
  }

  /** The members in their order. */
  public List<Member> members() {
    return lanes.get(0);
  }

  /** The members other than the original. */
  public List<Member> tuned() {
    return members().stream().filter(each -> !each.original()).toList();
  }

  /** The configuration that runs last, whose flags the script takes. */
  public SolverConfiguration last() {
    return members().get(members().size() - 1).configuration();
  }

  /** The single winner: the tuned member that gets the hardest formulas, or else the original. */
  public SolverConfiguration winner() {
    return tuned().isEmpty() ? last() : tuned().get(tuned().size() - 1).configuration();
  }

  /** The single winner without a limit, and with nothing to fall back on. */
  public Schedule winnerAlone() {
    return tuned().isEmpty()
        ? this
        : of(
            List.of(
                Member.tuned(
                    winner(), Optional.empty(), tuned().get(tuned().size() - 1).givesModels())));
  }

  /** The seconds before the original starts; infinite if it runs only after failures. */
  public double headStart() {
    return Math.round(1000 * tuned().stream().mapToDouble(each -> each.limit().orElse(0.0)).sum())
            / 1000.0
        + (tuned().stream().allMatch(each -> each.limit().isPresent())
            ? 0
            : Double.POSITIVE_INFINITY);
  }

  /** Whether every member is Sat4j, so that no script has to be started. */
  public boolean isBuiltIn() {
    return members().stream()
        .allMatch(each -> each.configuration().solver().equals(Solver.BUILT_IN));
  }

  /** Its members and their limits in words. */
  public String describe(Function<SolverConfiguration, String> words) {
    return members().stream()
        .map(
            each ->
                each.original()
                    ? "the original"
                    : '"'
                        + words.apply(each.configuration())
                        + '"'
                        + each.limit()
                            .map(limit -> " for " + Seconds.text(limit))
                            .orElse(" until it ends"))
        .collect(Collectors.joining(", then "));
  }

  /** It as a system of a comparison. */
  public Candidate named(String system) {
    return new Candidate(system, winner(), Optional.of(this));
  }
}
