package org.cnftune.lab.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What may be chosen about a study of real families.
 *
 * @param families a folder with a folder for each family
 * @param setUps each a list of solvers: the original, then those that a search may switch to
 * @param seconds the time of a search in the space {@code all}
 * @param orderingSeconds the time of a search in a space of orderings
 * @param peerSeconds the time of each configurator in the comparison with peers
 * @param peerSeeds how often that comparison is made, each time with other seeds
 * @param circuits the families whose winners also run on ABC's miters
 * @param cutoff that of the searches over orderings and of the peers' test
 */
public record StudyDesign(
    Path families,
    List<List<String>> setUps,
    String groupBy,
    double seconds,
    double orderingSeconds,
    double peerSeconds,
    int peerSeeds,
    Optional<Path> greedyRace,
    List<String> circuits,
    double cutoff,
    long seed,
    int jobs) {}
