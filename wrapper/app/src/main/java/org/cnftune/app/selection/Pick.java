package org.cnftune.app.selection;

import org.cnftune.ordering.Configuration;

/**
 * The candidate that a selector chose for a formula.
 *
 * @param name what the selector's tables call it
 * @param solver the solver's specification
 * @param configuration the ordering and the solver's options
 * @param reason a sentence on why it was chosen
 */
public record Pick(String name, String solver, Configuration configuration, String reason) {}
