package org.cnftune.app.clauses.tracing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.process.Scratch;
import org.cnftune.process.ThreadClock;
import org.cnftune.proof.ProofCheck;
import org.cnftune.runs.RunStatus;
import org.cnftune.sat4j.ProofWriter;
import org.cnftune.sat4j.Sat4jOptions;
import org.cnftune.sat4j.Sat4jSearch;
import org.cnftune.sat4j.database.ClauseDatabase;
import org.cnftune.solver.Limits;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/**
 * CrystalBall's data collection. The forward pass solves a formula with all learnt clauses kept and
 * with restarts that do not adapt. The backward pass trims the proof, which gives each clause's
 * expiry.
 *
 * @param interval the conflicts from one round to the next
 * @param samples the most samples of one formula
 * @param limits what the forward pass may use
 */
public record Tracer(int interval, int samples, Limits limits, long seed) {
  private static final Map<String, String> OPTIONS = Map.of("restarts", "luby");

  /** The outcome of the forward pass. The clause from conflict i + 1 has its LBD at index i. */
  private static final class Run extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    private final transient IntStream.Builder lbds = IntStream.builder();
    private RunStatus status = RunStatus.CRASHED;
    private long conflicts;

    /** A new clause's activity is its LBD. */
    @Override
    public void learn(IConstr clause) {
      lbds.add((int) clause.getActivity());
    }

    @Override
    public void learnUnit(int literal) {
      lbds.add(1);
    }
  }

  /** Traces a formula on the calling thread. The same input gives the same trace. */
  public Trace trace(Path cnf) {
    try (Scratch scratch = Scratch.create()) {
      Path proof = scratch.folder().resolve("proof");
      Sampler sampler = new Sampler(interval, samples, seed);
      Run run = solve(cnf, sampler, proof);
      return switch (run.status) {
        case UNSAT -> label(cnf, proof, sampler, run);
        case SAT -> Trace.skipped(run.conflicts, "satisfiable, so there is no proof");
        case MEMOUT -> Trace.skipped(run.conflicts, "unsolved within the memory limit");
        default -> Trace.skipped(run.conflicts, "unsolved within the cutoff");
      };
    } catch (OutOfMemoryError e) {
      return Trace.skipped(0, Trace.OUT_OF_HEAP);
    }
  }

  private Run solve(Path cnf, Sampler sampler, Path proof) {
    ThreadClock clock = new ThreadClock();
    Run run = new Run();
    try (Writer lemmas = Files.newBufferedWriter(proof)) {
      Sat4jSearch search = new Sat4jSearch(new Sat4jOptions(OPTIONS));
      search.deleteBy(solver -> new ClauseDatabase(solver, sampler));
      search.listen(new ProofWriter(lemmas));
      search.listen(run);
      run.status = search.solve(cnf, clock::seconds, limits.cutoff(), limits.megabytes()).status();
      run.conflicts = search.conflicts();
      lemmas.write("0\n");
      return run;
    } catch (IOException e) {
      throw new UncheckedIOException(
          proof + ": cannot be written (" + e.getMessage() + "); set TMPDIR to a folder with room",
          e);
    }
  }

  private Trace label(Path cnf, Path proof, Sampler sampler, Run run) {
    if (sampler.isEmpty()) {
      return Trace.skipped(
          run.conflicts, "solved before any clause could be deleted; a lower --short reaches it");
    }
    ProofCheck check = ProofCheck.of(Dimacs.reread(cnf), proof);
    if (check.outcome() == ProofCheck.Outcome.UNFINISHED
        && !Thread.currentThread().isInterrupted()) {
      return Trace.skipped(run.conflicts, Trace.OUT_OF_HEAP);
    }
    if (!check.verified()) {
      throw new IllegalStateException(cnf + ": Sat4j's proof does not verify: " + check.reason());
    }
    int[] lbds = run.lbds.build().toArray();
    long[] expiries = new long[lbds.length];
    for (int lemma = 0; lemma < expiries.length; lemma++) {
      int user = lemma < check.lemmas() ? check.lastUse(lemma) : -1;
      // Lemma i comes from conflict i + 1, and the last conflict gives the empty clause.
      expiries[lemma] = user < 0 ? -1 : Math.min(user + 1L, run.conflicts);
    }
    List<Sample> labelled = sampler.labelled(expiries);
    return new Trace(run.conflicts, labelled, Lifetimes.of(lbds, expiries), "");
  }
}
