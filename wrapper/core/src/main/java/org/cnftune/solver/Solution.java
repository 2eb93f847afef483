package org.cnftune.solver;

import java.util.Optional;
import org.cnftune.formula.Model;
import org.cnftune.runs.RunResult;

/**
 * A run with its model.
 *
 * @param result what the run gave
 * @param model a model of the original formula, which has been checked; for MaxSAT, the best one so
 *     far
 */
public record Solution(RunResult result, Optional<Model> model) {}
