package org.cnftune.app.tuning.request;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Plan;
import org.cnftune.input.InputException;

/**
 * What the user asked for. Each setting overrides the scenario's.
 *
 * @param solvers the names given to {@code --solver}, the original's first
 * @param autoCutoff whether the pilot is to choose the cutoff
 * @param time wall-clock seconds of the whole command
 */
public record Request(
    Optional<Path> scenario,
    InstanceSets instances,
    InstanceSets testInstances,
    List<String> solvers,
    Optional<Double> cutoff,
    boolean autoCutoff,
    Optional<Integer> megabytes,
    Optional<Double> budget,
    Optional<Double> time,
    Optional<Plan.Scope> space,
    Optional<Plan.Method> search,
    Optional<HeadStart> headStart,
    Optional<Path> solverPcs,
    Optional<String> groupBy,
    Optional<Integer> jobs,
    Optional<Long> seed,
    boolean checkProofs,
    boolean lenient,
    Optional<String> client,
    Optional<String> answer,
    Optional<Earlier> from,
    Optional<Integer> cores) {
  private static final int MOST_CORES = 64;

  /** Refuses settings that contradict one another. */
  public Request {
    if (time.isPresent() && budget.isPresent()) {
      throw new InputException(
          "--time covers the whole command and --budget the search alone; give one of them");
    }
    if (cores.filter(count -> count < 1 || count > MOST_CORES).isPresent()) {
      throw new InputException("--cores takes a number from 1 to " + MOST_CORES);
    }
    if (client.isEmpty() && answer.isPresent()) {
      throw new InputException("--answer needs --client");
    }
    if (client.isPresent()
        && (scenario.isPresent()
            || !solvers.isEmpty()
            || solverPcs.isPresent()
            || checkProofs
            || space.filter(scope -> scope != Plan.Scope.ALL).isPresent())) {
      throw new InputException(
          "--client tunes the options of the client's own CaDiCaL, so a scenario, --solver, --space, --solver-pcs and --check-proofs do not apply");
    }
  }

  boolean wantsAll() {
    return space.equals(Optional.of(Plan.Scope.ALL));
  }
}
