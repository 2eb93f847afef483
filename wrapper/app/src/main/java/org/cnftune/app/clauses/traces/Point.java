package org.cnftune.app.clauses.traces;

import java.util.Optional;

/**
 * A row of {@code samples.csv}, as training needs it.
 *
 * @param features the values of {@code ClauseFeatures.ALL}
 * @param useful whether the proof still needs the clause
 * @param usefulLong whether it does so a long horizon later; unknown if the run ended before
 */
@SuppressWarnings("ArrayRecordComponent") // Points are many, and nobody compares them.
public record Point(double[] features, boolean useful, Optional<Boolean> usefulLong) {}
