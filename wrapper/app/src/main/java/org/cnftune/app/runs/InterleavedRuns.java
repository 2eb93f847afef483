package org.cnftune.app.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Progress;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Machine;
import org.cnftune.app.storage.RunStage;
import org.cnftune.parallel.Parallel;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Limits;

/**
 * Runs candidates on pairs of instance and seed, and journals each run. The candidates of a pair
 * start one after another in a random order, so that the machine's drift hits all alike. Runs that
 * the stage may reuse are not repeated.
 */
public final class InterleavedRuns implements AutoCloseable {
  /** Gives each run its limits just before it starts. */
  @FunctionalInterface
  public interface RunLimits {
    /** The limits of a run, or nothing if there is no time left for it. */
    Optional<Limits> next(InstanceSeed pair);
  }

  /** Jobs take single runs, so that none idles while another works through a hard formula. */
  private record OpenRun(InstanceSeed pair, Candidate candidate) {}

  private final Journal<LoggedRun> journal;
  private final RunStore store;
  private final Progress progress = new Progress();
  private final AtomicInteger done = new AtomicInteger();
  private final RunStage stage;
  private final Target target;

  /** Opens one worker's journal of a stage, and reads what all workers have finished. */
  public InterleavedRuns(Path folder, RunStage stage, int worker, Target target) {
    this.stage = stage;
    this.target = target;

    store = new RunStore(stage.known(folder));
    journal = stage.journal(folder, worker);
  }

  /** The runs so far. */
  public RunStore store() {
    return store;
  }

  /** Does the runs that the pairs lack, {@code jobs} at a time. */
  public void run(
      List<InstanceSeed> pairs, List<Candidate> candidates, int jobs, RunLimits limits) {
    run(pairs, candidates, 0, jobs, limits);
  }

  /** Also repeats the runs that were stopped below a cutoff. */
  public void run(
      List<InstanceSeed> pairs,
      List<Candidate> candidates,
      double cutoff,
      int jobs,
      RunLimits limits) {
    List<OpenRun> open = new ArrayList<>();
    for (InstanceSeed pair : pairs) {
      List<Candidate> order =
          new ArrayList<>(store.missing(pair, candidates, Machine.HOST, cutoff));
      Collections.shuffle(
          order,
          new Random(
              (pair.instance().name().hashCode() * 0x9e3779b97f4a7c15L + pair.seed()) >>> 16));
      for (Candidate candidate : order) {
        open.add(new OpenRun(pair, candidate));
      }
    }
    target.warmUp(open.stream().map(OpenRun::candidate).distinct().toList());
    AtomicInteger next = new AtomicInteger();
    Parallel.each(
        Math.min(jobs, open.size()),
        job -> {
          try {
            for (int i = next.getAndIncrement(); i < open.size(); i = next.getAndIncrement()) {
              OpenRun run = open.get(i);
              limits
                  .next(run.pair())
                  .ifPresent(allowed -> run(run.candidate(), run.pair(), allowed));
              progress.occasionally(
                  () ->
                      "%s: %d runs done, %d waiting"
                          .formatted(
                              stage.label(), done.get(), Math.max(0, open.size() - next.get())));
            }
          } finally {
            // After a failure the other jobs take no further run.
            next.set(open.size());
          }
        });
  }

  private void run(Candidate candidate, InstanceSeed pair, Limits allowed) {
    RunResult result = target.measure(candidate, pair.instance().instance(), pair.seed(), allowed);
    RunRecord run =
        new RunRecord(
            pair.instance().name(), candidate.name(), pair.seed(), allowed.cutoff(), result);
    LoggedRun logged = LoggedRun.of(candidate, run, pair.instance().sha256(), 0);
    journal.append(logged);
    store.add(logged);
    done.incrementAndGet();
  }

  @Override
  public void close() {
    journal.close();
  }
}
