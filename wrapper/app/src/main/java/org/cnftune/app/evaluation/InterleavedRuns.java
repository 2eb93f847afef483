package org.cnftune.app.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.Machine;
import org.cnftune.internal.Parallel;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Limits;

/**
 * Runs candidates on pairs of instance and seed, and journals each run. The candidates of a pair
 * start one after another in a random order, so that the machine's drift hits all alike. Journalled
 * runs are not repeated.
 */
public final class InterleavedRuns implements AutoCloseable {
  /** Gives each run its limits just before it starts. */
  @FunctionalInterface
  public interface RunLimits {
    /** The limits of a run, or nothing if there is no time left for it. */
    Optional<Limits> next(InstanceSeed pair);
  }

  /** Jobs take single runs, so that none idles while another works through a hard formula. */
  private record OpenRun(int place, InstanceSeed pair, Candidate candidate) {}

  private final Journal<LoggedRun> journal;
  private final Results results;
  private final Progress progress = new Progress();
  private final String stage;
  private final Target target;
  private final RunLimits limits;

  /** Opens one worker's journal of a stage, and reads what all workers have finished. */
  public InterleavedRuns(Path folder, String stage, int worker, Target target, Limits limits) {
    this(folder, stage, worker, target, pair -> Optional.of(limits));
  }

  /** As the other constructor, for runs whose limits differ. */
  public InterleavedRuns(Path folder, String stage, int worker, Target target, RunLimits limits) {
    this.stage = stage;
    this.target = target;
    this.limits = limits;
    journal = LoggedRun.journal(folder, stage, worker);
    try {
      results = new Results(LoggedRun.reader(folder, stage).next());
    } catch (RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  /** Works on the pairs, {@code jobs} runs at a time, and returns the runs of the complete ones. */
  public List<RunRecord> run(List<InstanceSeed> pairs, List<Candidate> candidates, int jobs) {
    runEach(pairs, pair -> candidates, jobs);
    return results.table(pairs, candidates);
  }

  /** The candidates' runs on a pair, or none unless all have run. */
  public List<RunRecord> finished(InstanceSeed pair, List<Candidate> candidates) {
    return results.table(List.of(pair), candidates);
  }

  /** Runs each pair's own candidates. */
  public void runEach(
      List<InstanceSeed> pairs, Function<InstanceSeed, List<Candidate>> candidates, int jobs) {
    List<OpenRun> open = new ArrayList<>();
    for (int place = 0; place < pairs.size(); place++) {
      InstanceSeed pair = pairs.get(place);
      for (Candidate candidate : missing(pair, candidates.apply(pair))) {
        open.add(new OpenRun(place, pair, candidate));
      }
    }
    if (!open.isEmpty()) {
      target.warmUp(open.stream().map(OpenRun::candidate).distinct().toList());
    }
    AtomicInteger next = new AtomicInteger();
    Parallel.each(
        Math.min(jobs, open.size()),
        job -> {
          try {
            for (int i = next.getAndIncrement(); i < open.size(); i = next.getAndIncrement()) {
              OpenRun run = open.get(i);
              limits.next(run.pair()).ifPresent(allowed -> run(run, allowed));
              progress.occasionally(
                  () -> "%s: instance %d of %d".formatted(stage, run.place() + 1, pairs.size()));
            }
          } finally {
            // After a failure the other jobs take no further run.
            next.set(open.size());
          }
        });
  }

  private List<Candidate> missing(InstanceSeed pair, List<Candidate> candidates) {
    List<Candidate> order = new ArrayList<>(results.missing(pair, candidates, Machine.HOST));
    long seed = pair.instance().name().hashCode() * 0x9e3779b97f4a7c15L + pair.seed();
    Collections.shuffle(order, new Random(seed >>> 16));
    return order;
  }

  private void run(OpenRun open, Limits allowed) {
    InstanceSeed pair = open.pair();
    Candidate candidate = open.candidate();
    RunResult result = target.measure(candidate, pair.instance(), pair.seed(), allowed);
    RunRecord run =
        new RunRecord(
            pair.instance().name(), candidate.name(), pair.seed(), allowed.cutoff(), result);
    LoggedRun logged = new LoggedRun(run, candidate.parameters(), Machine.HOST, 0);
    journal.append(logged);
    results.add(logged);
  }

  @Override
  public void close() {
    journal.close();
  }
}
