package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.tuning.space.ParameterValues;

/**
 * A search's incumbent at some time.
 *
 * @param cost the time whose cost is its estimated mean cost
 * @param runs how many runs the estimate rests on
 * @param last whether the search has ended
 */
public record Step(
    int search,
    double elapsed,
    Map<String, String> parameters,
    double cost,
    int runs,
    boolean last) {
  /** The incumbent. */
  public ParameterValues configuration() {
    return new ParameterValues(parameters);
  }

  /** Follows the steps of all searches. */
  public static JournalReader<Step> reader(Path folder) {
    return new JournalReader<>(OutputFolder.journals(folder), "incumbents-*.jsonl", Step.class);
  }

  static Journal<Step> journal(Path folder, int search) {
    return Journal.open(OutputFolder.journals(folder).resolve("incumbents-" + search + ".jsonl"));
  }

  /** Each search's latest step. */
  public static Map<Integer, Step> latest(List<Step> steps) {
    Map<Integer, Step> latest = new TreeMap<>();
    steps.forEach(step -> latest.put(step.search(), step));
    return latest;
  }

  /** The cheapest incumbent among those whose estimate rests on fairly many runs. */
  static Optional<Step> best(Collection<Step> latest) {
    int most = latest.stream().mapToInt(Step::runs).max().orElse(0);
    return latest.stream()
        .filter(step -> 2 * step.runs() >= most)
        .min(Comparator.comparingDouble(Step::cost));
  }
}
