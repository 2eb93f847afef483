package org.cnftune.app.configuration;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.solver.Solver;

/**
 * What a search returns, and what its script runs. Its lanes run side by side, the members of a
 * lane in turn, and the first answer wins.
 *
 * @param lanes the first ends with the original; the others follow by what they add
 */
public record Schedule(List<List<Member>> lanes) {
  /** No search makes more. */
  public static final int MOST_MEMBERS = 100;

  /**
   * One solver of a schedule.
   *
   * @param seed the solver's, unless that is its default
   * @param limit the seconds after which it is ended, if any
   * @param original whether it is what the user ran before
   * @param givesModels whether a SAT answer without a model is a failure
   */
  public record Member(
      @JsonUnwrapped SolverConfiguration configuration,
      Optional<Long> seed,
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
      return new Member(configuration, Optional.empty(), limit, false, givesModels);
    }

    /** Its limit; infinite if it has none. */
    public double seconds() {
      return limit.orElse(Double.POSITIVE_INFINITY);
    }

    /** It in words, without its limit. */
    public String describe(Function<SolverConfiguration, String> words) {
      return original
          ? "the original"
          : '"'
              + words.apply(configuration)
              + '"'
              + seed.map(own -> " with the seed " + own).orElse("");
    }
  }

  public Schedule {
    lanes = lanes.stream().map(List::copyOf).toList();
    if (lanes.isEmpty()
        || lanes.stream().anyMatch(List::isEmpty)
        || lanes.stream().mapToInt(List::size).sum() > MOST_MEMBERS) {
      throw new InputException(
          "a schedule has 1 to " + MOST_MEMBERS + " members, and one at least in each lane");
    }
  }

  /** Some members in turn, and then the original without a limit. */
  public static Schedule guarded(List<Member> tuned, SolverConfiguration original) {
    return of(
        Stream.concat(
                tuned.stream(),
                Stream.of(new Member(original, Optional.empty(), Optional.empty(), true, true)))
            .toList());
  }

  /** These members in turn. */
  public static Schedule of(List<Member> members) {
    return new Schedule(List.of(members));
  }

  /** This schedule with a further lane for each of some members. */
  public Schedule beside(List<Member> members) {
    return new Schedule(Stream.concat(lanes.stream(), members.stream().map(List::of)).toList());
  }

  /** This schedule with what a test has shown of each tuned member's models. */
  public Schedule givingModels(Predicate<SolverConfiguration> gives) {
    return new Schedule(
        lanes.stream()
            .map(
                lane ->
                    lane.stream()
                        .map(
                            each ->
                                each.original()
                                    ? each
                                    : new Member(
                                        each.configuration(),
                                        each.seed(),
                                        each.limit(),
                                        false,
                                        gives.test(each.configuration())))
                        .toList())
            .toList());
  }

  /** The members, lane by lane. */
  public List<Member> members() {
    return lanes.stream().flatMap(List::stream).toList();
  }

  /** The members other than the original. */
  public List<Member> tuned() {
    return members().stream().filter(each -> !each.original()).toList();
  }

  /** The configuration that ends the first lane, whose flags the script takes. */
  public SolverConfiguration last() {
    return lanes.get(0).get(lanes.get(0).size() - 1).configuration();
  }

  /** The cores that a lane takes. */
  public static int cores(List<Member> lane) {
    return lane.stream().mapToInt(each -> each.configuration().cores()).max().orElse(1);
  }

  /** The cores that all lanes take. */
  public int cores() {
    return lanes.stream().mapToInt(Schedule::cores).sum();
  }

  /** The single winner: the tuned member that gets the hardest formulas, or else the original. */
  public SolverConfiguration winner() {
    return leading().map(Member::configuration).orElseGet(this::last);
  }

  /** The single winner without a limit, and with nothing to fall back on. */
  public Schedule winnerAlone() {
    return leading()
        .map(
            each ->
                of(
                    List.of(
                        Member.tuned(each.configuration(), Optional.empty(), each.givesModels()))))
        .orElse(this);
  }

  /** The seconds before the original starts; infinite if it runs only after failures. */
  public double headStart() {
    double seconds =
        lanes.get(0).stream().filter(each -> !each.original()).mapToDouble(Member::seconds).sum();
    return Math.rint(1000 * seconds) / 1000;
  }

  /** Whether it is Sat4j alone in one lane, so that no script has to be started. */
  public boolean isBuiltIn() {
    return lanes.size() == 1
        && members().stream()
            .allMatch(each -> each.configuration().solver().equals(Solver.BUILT_IN));
  }

  /** Its members and their limits in words. */
  public String describe(Function<SolverConfiguration, String> words) {
    return lanes.stream()
        .map(
            lane ->
                lane.stream()
                    .map(
                        each ->
                            each.describe(words)
                                + (each.original()
                                    ? ""
                                    : each.limit()
                                        .map(limit -> " for " + Seconds.text(limit))
                                        .orElse(" until it ends")))
                    .collect(Collectors.joining(", then ")))
        .collect(Collectors.joining("; beside that, "));
  }

  /** It as a system of a comparison. */
  public Candidate named(String system) {
    return new Candidate(system, winner(), Optional.of(this));
  }

  /** Another seed of the original is no winner. */
  private Optional<Member> leading() {
    return Stream.concat(
            lanes.stream()
                .skip(1)
                .flatMap(List::stream)
                .filter(each -> !each.configuration().equals(last())),
            Lists.reverse(lanes.get(0)).stream())
        .filter(each -> !each.original())
        .findFirst();
  }
}
