package org.cnftune.app.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;

/**
 * The formulas of a search, in three sets that share no group.
 *
 * @param groupBy the user's expression for related formulas
 * @param sampledFrom how many formulas were given, if the time allows only a sample of them
 * @param featureFile the scenario's features, which take the place of cnftune's
 */
public record Split(
    List<PinnedInstance> training,
    List<PinnedInstance> validation,
    List<PinnedInstance> test,
    Optional<String> groupBy,
    Optional<Integer> sampledFrom,
    Optional<String> featureFile) {
  /** All formulas. */
  public List<PinnedInstance> all() {
    return Stream.of(training, validation, test).flatMap(List::stream).toList();
  }

  /** The formulas that the search and validation may use. */
  public List<PinnedInstance> outsideTest() {
    return Stream.concat(training.stream(), validation.stream()).toList();
  }

  /** Which formulas are related. A folder that does not say has only the groups of its pattern. */
  public Groups groups(Path folder) {
    return Layout.GROUPS
        .read(folder)
        .orElseGet(() -> Grouping.by(groupBy.orElse("")).stated(all()));
  }

  /** Says so if only a sample of the given formulas is used. */
  public Optional<String> sampleNote() {
    return sampledFrom.map(
        given ->
            "The time allows only a random sample of %d of the %d formulas."
                .formatted(all().size(), given));
  }
}
