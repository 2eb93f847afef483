package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.Optional;
import org.cnftune.ordering.Space;

/** What the user asked for. Each setting overrides the scenario's. */
public record Request(
    Optional<Path> scenario,
    Optional<Path> instances,
    Optional<Path> testInstances,
    Optional<String> solver,
    Optional<Double> cutoff,
    Optional<Integer> megabytes,
    Optional<Double> budget,
    Optional<Space> space,
    Optional<Path> solverPcs,
    Optional<Integer> jobs,
    Optional<Long> seed) {}
