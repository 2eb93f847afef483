package org.cnftune.app.script;

import org.cnftune.ordering.Configuration;
import org.cnftune.solver.Solver;

/**
 * A solver with its options and an ordering, as a script runs it.
 *
 * @param version that of the solver when it was tuned
 * @param original whether it is what the user ran before
 * @param givesModels whether a SAT answer without a model is a failure
 */
public record Member(
    Solver solver,
    String version,
    Configuration configuration,
    boolean original,
    boolean givesModels) {}
