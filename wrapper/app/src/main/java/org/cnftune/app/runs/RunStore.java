package org.cnftune.app.runs;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * Finished runs, by what was run: configuration, formula, seed and host. A run that was stopped is
 * a lower bound.
 */
public final class RunStore {
  private record Key(
      SolverConfiguration configuration, Optional<Schedule> schedule, String formula, long seed) {}

  private final Predicate<SolverConfiguration> usesSeed;
  private final ListMultimap<Key, LoggedRun> runs = ArrayListMultimap.create();
  private final KnownModels models = new KnownModels();

  /** Starts from these runs, and tells all seeds apart. */
  public RunStore(List<LoggedRun> known) {
    this(configuration -> true);
    known.forEach(this::add);
  }

  /** For a configuration that uses no seed, one run answers for all seeds. */
  public RunStore(Predicate<SolverConfiguration> usesSeed) {
    this.usesSeed = usesSeed;
  }

  public synchronized void add(LoggedRun logged) {
    runs.put(key(logged.candidate(), logged.formula(), logged.run().seed()), logged);
    models.add(logged.run());
  }

  /**
   * What a run under this cutoff would give on any host, unless only runs that were stopped sooner
   * are known.
   */
  public synchronized Optional<RunResult> recall(
      Candidate candidate, InstanceSeed pair, double cutoff) {
    RunResult timeout = new RunResult(RunStatus.TIMEOUT, cutoff, 0, false, "");
    return cutoff <= 0
        ? Optional.of(timeout)
        : longest(candidate, pair, host -> true)
            .filter(run -> tells(run, cutoff))
            .map(RunRecord::result)
            .map(
                result ->
                    result.status().answered() && result.solverSeconds() > cutoff
                        ? timeout
                        : result);
  }

  /**
   * The candidates that must still run on a host to complete a pair, if runs that were stopped
   * below {@code cutoff} do not count. Of equal ones, it names the first.
   */
  public synchronized List<Candidate> missing(
      InstanceSeed pair, List<Candidate> candidates, String host, double cutoff) {
    List<RunRecord> row = row(pair, candidates);
    Set<Key> seen = new HashSet<>();
    return !row.isEmpty() && row.stream().allMatch(run -> tells(run, cutoff))
        ? List.of()
        : candidates.stream()
            .filter(each -> seen.add(key(each, pair.instance().sha256(), pair.seed())))
            .filter(
                each ->
                    longest(each, pair, host::equals).filter(run -> tells(run, cutoff)).isEmpty())
            .toList();
  }

  /**
   * The candidates' runs on a pair, all from one host; none unless all have run there. A refuted
   * answer is a crash.
   */
  public synchronized List<RunRecord> row(InstanceSeed pair, List<Candidate> candidates) {
    return of(candidates.get(0), pair).stream()
        .map(LoggedRun::host)
        .distinct()
        .map(
            host ->
                candidates.stream()
                    .flatMap(each -> longest(each, pair, host::equals).stream())
                    .toList())
        .filter(row -> row.size() == candidates.size())
        .reduce((earlier, later) -> later)
        .orElse(List.of());
  }

  /** The rows of the complete pairs, by the names of their instances. */
  public List<RunRecord> table(List<InstanceSeed> pairs, List<Candidate> candidates) {
    return pairs.stream()
        .flatMap(pair -> row(pair, candidates).stream())
        .sorted(Comparator.comparing(RunRecord::instance))
        .toList();
  }

  private static boolean tells(RunRecord run, double cutoff) {
    return run.result().status() != RunStatus.TIMEOUT || run.cutoff() >= cutoff;
  }

  /** Where equal systems or copies of a formula were run apart, each keeps its own run. */
  private Optional<RunRecord> longest(
      Candidate candidate, InstanceSeed pair, Predicate<String> hosts) {
    String instance = pair.instance().name();
    return of(candidate, pair).stream()
        .filter(logged -> hosts.test(logged.host()))
        .map(LoggedRun::run)
        .max(
            Comparator.comparingDouble(
                    (RunRecord run) ->
                        tells(run, Double.POSITIVE_INFINITY)
                            ? Double.POSITIVE_INFINITY
                            : run.cutoff())
                .thenComparing(
                    run ->
                        run.system().equals(candidate.name()) && run.instance().equals(instance)))
        .map(
            run ->
                models.markIfRefuted(
                    new RunRecord(
                        instance, candidate.name(), pair.seed(), run.cutoff(), run.result())));
  }

  private List<LoggedRun> of(Candidate candidate, InstanceSeed pair) {
    return runs.get(key(candidate, pair.instance().sha256(), pair.seed()));
  }

  private Key key(Candidate candidate, String formula, long seed) {
    return new Key(
        candidate.configuration(),
        candidate.schedule(),
        formula,
        usesSeed.test(candidate.configuration()) ? seed : -1);
  }
}
