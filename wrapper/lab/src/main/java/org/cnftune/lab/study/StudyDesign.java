package org.cnftune.lab.study;

import java.nio.file.Path;
import java.util.List;

/**
 * What may be chosen about a study of real families.
 *
 * @param families a folder with a folder for each family
 * @param setUps each a list of solvers: the original, then those that a search may switch to
 * @param seconds the time of a search in the space {@code all}
 * @param orderingSeconds the time of a search in a space of orderings
 * @param cutoff that of the searches over orderings and of the repeated tests
 */
public record StudyDesign(
    Path families,
    List<List<String>> setUps,
    String groupBy,
    double seconds,
    double orderingSeconds,
    double cutoff,
    long seed,
    int jobs) {}
