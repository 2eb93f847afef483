package org.cnftune.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cnftune.runs.RunStatus;

/**
 * A formula file in an experiment.
 *
 * @param name what tables call it
 * @param file where it is
 * @param specifics SMAC's instance-specific text, which may state the known answer
 * @param seeds the solver seeds that its list prescribes, if any
 */
public record Instance(String name, Path file, String specifics, List<Long> seeds) {
  /** Keeps its own copy of the seeds. */
  public Instance {
    seeds = List.copyOf(seeds);
  }

  /** A file of which nothing else is known. */
  public static Instance of(Path file) {
    return new Instance(file.toString(), file, "0", List.of());
  }

  /** The answer that the specifics start with. */
  public Optional<RunStatus> knownAnswer() {
    return switch (specifics.strip().split("[\\s,;]", 2)[0].toUpperCase(Locale.ROOT)) {
      case "SAT", "SATISFIABLE", "10" -> Optional.of(RunStatus.SAT);
      case "UNSAT", "UNSATISFIABLE", "20" -> Optional.of(RunStatus.UNSAT);
      default -> Optional.empty();
    };
  }
}
