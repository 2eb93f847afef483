package org.cnftune.app.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;

/** Journalled runs by pair and host. Runs are compared only with runs of the same host. */
public final class Results {
  private record Key(String instance, long seed) {}

  private final Map<Key, Map<String, Map<String, LoggedRun>>> byPair = new HashMap<>();
  private final KnownModels models = new KnownModels();

  /** Starts from these runs. */
  public Results(List<LoggedRun> runs) {
    runs.forEach(this::add);
  }

  synchronized void add(LoggedRun logged) {
    RunRecord run = logged.run();
    byPair
        .computeIfAbsent(new Key(run.instance(), run.seed()), key -> new LinkedHashMap<>())
        .computeIfAbsent(logged.host(), host -> new HashMap<>())
        .putIfAbsent(run.system(), logged);
    models.add(run);
  }

  /** The candidates that must still run on this host to complete a pair. */
  synchronized List<Candidate> missing(InstanceSeed pair, List<Candidate> candidates, String host) {
    if (complete(pair, candidates).isPresent()) {
      return List.of();
    }
    Map<String, LoggedRun> here = hosts(pair).getOrDefault(host, Map.of());
    return candidates.stream().filter(candidate -> !here.containsKey(candidate.name())).toList();
  }

  /** The runs of the complete pairs, by the names of their instances. */
  public List<RunRecord> sorted(List<InstanceSeed> pairs, List<Candidate> candidates) {
    return table(pairs, candidates).stream()
        .sorted(Comparator.comparing(RunRecord::instance))
        .toList();
  }

  /** The runs of the complete pairs in order, an answer that a checked model refutes as a crash. */
  synchronized List<RunRecord> table(List<InstanceSeed> pairs, List<Candidate> candidates) {
    List<RunRecord> table = new ArrayList<>();
    for (InstanceSeed pair : pairs) {
      for (LoggedRun logged : complete(pair, candidates).orElse(List.of())) {
        table.add(models.held(logged.run()));
      }
    }
    return table;
  }

  private Optional<List<LoggedRun>> complete(InstanceSeed pair, List<Candidate> candidates) {
    return hosts(pair).values().stream()
        .map(
            runs ->
                candidates.stream()
                    .flatMap(c -> Optional.ofNullable(runs.get(c.name())).stream())
                    .toList())
        .filter(runs -> runs.size() == candidates.size())
        .findFirst();
  }

  private Map<String, Map<String, LoggedRun>> hosts(InstanceSeed pair) {
    return byPair.getOrDefault(new Key(pair.instance().name(), pair.seed()), Map.of());
  }
}
