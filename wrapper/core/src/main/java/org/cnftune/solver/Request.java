package org.cnftune.solver;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cnftune.process.Scratch;

/** What a solver is asked to do. A negative seed leaves the solver its default. */
record Request(
    Path cnf,
    int variables,
    Map<String, String> options,
    long seed,
    Limits limits,
    Optional<Path> proof,
    Scratch scratch) {

  /** Where a solver that prints no model may write one. */
  Path modelFile() {
    return scratch.folder().resolve("model");
  }
}
