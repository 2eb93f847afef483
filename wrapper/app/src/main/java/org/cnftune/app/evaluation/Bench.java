package org.cnftune.app.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.Machine;
import org.cnftune.internal.Parallel;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Limits;

/**
 * Runs candidates on heats, and journals each run. The candidates of a heat run back to back in a
 * random order, so that the machine's drift hits all alike. Journalled runs are not repeated.
 */
public final class Bench implements AutoCloseable {
  private final Journal<LoggedRun> journal;
  private final Results results;
  private final Progress progress = new Progress();
  private final String stage;
  private final Target target;
  private final Limits limits;

  /** Opens one worker's journal of a stage, and reads what all workers have finished. */
  public Bench(Path folder, String stage, int worker, Target target, Limits limits) {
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

  /** Completes the heats, {@code jobs} at a time, and returns their runs. */
  public List<RunRecord> run(List<Heat> heats, List<Candidate> candidates, int jobs) {
    List<Heat> open =
        heats.stream()
            .filter(h -> !results.missing(h, candidates, Machine.HOST).isEmpty())
            .toList();
    if (!open.isEmpty()) {
      target.warmUp(candidates);
    }
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger(heats.size() - open.size());
    Parallel.each(
        Math.min(jobs, open.size()),
        job -> {
          try {
            for (int i = next.getAndIncrement(); i < open.size(); i = next.getAndIncrement()) {
              run(open.get(i), candidates);
              int count = done.incrementAndGet();
              progress.occasionally(
                  () ->
                      "%s: %d systems, instance %d of %d"
                          .formatted(stage, candidates.size(), count, heats.size()));
            }
          } finally {
            // After a failure the other jobs take no further heat.
            next.set(open.size());
          }
        });
    return results.table(heats, candidates);
  }

  private void run(Heat heat, List<Candidate> candidates) {
    List<Candidate> order = new ArrayList<>(results.missing(heat, candidates, Machine.HOST));
    long seed = heat.instance().name().hashCode() * 0x9e3779b97f4a7c15L + heat.seed();
    Collections.shuffle(order, new Random(seed >>> 16));
    for (Candidate candidate : order) {
      RunResult result = target.measure(candidate, heat.instance(), heat.seed(), limits);
      RunRecord run =
          new RunRecord(
              heat.instance().name(), candidate.name(), heat.seed(), limits.cutoff(), result);
      LoggedRun logged = new LoggedRun(run, candidate.parameters(), Machine.HOST, 0);
      journal.append(logged);
      results.add(logged);
    }
  }

  @Override
  public void close() {
    journal.close();
  }
}
