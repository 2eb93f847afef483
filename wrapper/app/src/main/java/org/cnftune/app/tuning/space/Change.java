package org.cnftune.app.tuning.space;

/**
 * One idea that the race can add to a configuration.
 *
 * @param values what it sets, with the solver that it belongs to
 * @param major whether it is one of the big switches, which are raced one by one
 * @param rewrites whether it changes the formula's order
 */
public record Change(ParameterValues values, boolean major, boolean rewrites) {}
