package org.cnftune.app.runs;

import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/** What carries out runs: cnftune's own solver path, or someone else's wrapper. */
public interface Target extends AutoCloseable {
  /** A run for a search, whose rewriting time may be an estimate. One thread at a time. */
  RunResult search(Candidate candidate, Instance instance, long seed, Limits limits);

  /** A run for a comparison, rewriting charged. Threads may call it side by side. */
  RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits);

  /**
   * A run whose UNSAT answer is held to its proof, for at most as long again; nothing if it writes
   * none.
   */
  default Optional<RunResult> prove(Candidate candidate, Instance instance, Limits limits) {
    return Optional.empty();
  }

  /** Keeps the first runs of these candidates from paying for Java's compilation. */
  default void warmUp(List<Candidate> candidates) {}

  @Override
  default void close() {}
}
