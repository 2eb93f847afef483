package org.cnftune.app.selection;

import java.util.Optional;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.ordering.Configuration;

/**
 * The candidate that a selector chose for a formula.
 *
 * @param name what the selector's tables call it
 * @param solver the solver's specification
 * @param configuration the ordering and the solver's options
 * @param schedule what runs in their place, if it is a schedule
 * @param reason a sentence on why it was chosen
 */
public record Pick(
    String name,
    String solver,
    Configuration configuration,
    Optional<Schedule> schedule,
    String reason) {}
