package org.cnftune.app.storage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cnftune.app.configuration.SolverConfiguration;

/**
 * A search's incumbent at some time.
 *
 * @param cost the time whose cost is its estimated mean cost
 * @param runs how many runs the estimate rests on
 * @param last whether the search has ended
 */
public record IncumbentRecord(
    int search,
    double elapsed,
    @JsonUnwrapped SolverConfiguration configuration,
    double cost,
    int runs,
    boolean last) {
  /** Follows the records of all searches. */
  public static JournalReader<IncumbentRecord> reader(Path folder) {
    return new JournalReader<>(
        folder, "incumbents-*.jsonl", IncumbentRecord.class, new Migrations(folder)::configuration);
  }

  public static Journal<IncumbentRecord> journal(Path folder, int search) {
    return Journal.open(folder.resolve(Layout.JOURNALS).resolve("incumbents-" + search + ".jsonl"));
  }

  /** Each search's latest record. */
  public static Map<Integer, IncumbentRecord> latest(List<IncumbentRecord> records) {
    Map<Integer, IncumbentRecord> latest = new TreeMap<>();
    records.forEach(each -> latest.put(each.search(), each));
    return latest;
  }

  /** The cheapest incumbent among those whose estimate rests on fairly many runs. */
  public static Optional<IncumbentRecord> best(Collection<IncumbentRecord> latest) {
    int most = latest.stream().mapToInt(IncumbentRecord::runs).max().orElse(0);
    return latest.stream()
        .filter(each -> 2 * each.runs() >= most)
        .min(Comparator.comparingDouble(IncumbentRecord::cost));
  }
}
