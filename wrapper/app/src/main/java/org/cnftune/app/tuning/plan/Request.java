package org.cnftune.app.tuning.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Space;

/**
 * What the user asked for. Each setting overrides the scenario's.
 *
 * @param solvers the names given to {@code --solver}, the original's first
 * @param cutoff seconds, or {@link Plan#AUTO_CUTOFF}
 * @param time wall-clock seconds of the whole command
 * @param space a name from {@link #SPACES}
 */
public record Request(
    Optional<Path> scenario,
    Optional<Path> instances,
    Optional<Path> testInstances,
    List<String> solvers,
    Optional<Double> cutoff,
    Optional<Integer> megabytes,
    Optional<Double> budget,
    Optional<Double> time,
    Optional<String> space,
    Optional<Path> solverPcs,
    Optional<String> groupBy,
    Optional<Integer> jobs,
    Optional<Long> seed,
    boolean checkProofs,
    boolean lenient) {

  /** The space that adds the solver's options and the choice of solver to the full one. */
  public static final String ALL = "all";

  /** The spaces by name, each holding the one before. */
  public static final List<String> SPACES = List.of("paper", "structural", "full", ALL);

  /** Refuses settings that contradict one another. */
  public Request {
    if (time.isPresent() && budget.isPresent()) {
      throw new InputException(
          "--time covers the whole command and --budget the search alone; give one of them");
    }
    if (space.isPresent() && !SPACES.contains(space.get())) {
      throw new InputException(
          "--space takes " + String.join(", ", SPACES) + ", not '" + space.get() + "'");
    }
  }

  boolean wantsAll() {
    return space.equals(Optional.of(ALL));
  }

  /** The orderings in the named space. */
  Optional<Space> orderings() {
    return space.map(
        name -> wantsAll() ? Space.FULL : Space.valueOf(name.toUpperCase(Locale.ROOT)));
  }
}
