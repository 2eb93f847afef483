package org.cnftune.app.configuration;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a search returns, and what its script runs: members that are tried in turn until one
 * answers.
 */
public record Schedule(List<Member> members) {
  /**
   * One solver of a schedule.
   *
   * @param original whether it is what the user ran before
   * @param givesModels whether a SAT answer without a model is a failure
   */
  public record Member(
      @JsonUnwrapped SolverConfiguration configuration, boolean original, boolean givesModels) {}

  /** The schedule that runs one configuration. */
  public static Schedule of(
      SolverConfiguration only, SolverConfiguration original, boolean givesModels) {
    return new Schedule(List.of(new Member(only, only.equals(original), givesModels)));
  }

  /** The configuration that runs first. */
  public SolverConfiguration first() {
    return members.get(0).configuration();
  }

  /** This schedule with the original at its end. */
  public Schedule endingWith(SolverConfiguration original) {
    return new Schedule(
        Stream.concat(
                members.stream().filter(each -> !each.original()),
                Stream.of(new Member(original, true, true)))
            .toList());
  }

  /** It as a system of a comparison, which is timed by its script. */
  public Candidate named(String system) {
    return new Candidate(system, first(), Optional.of(this));
  }
}
