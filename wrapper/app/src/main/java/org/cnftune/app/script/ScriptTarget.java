package org.cnftune.app.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.SolverTarget;
import org.cnftune.app.evaluation.Target;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Ordering;
import org.cnftune.process.Scratch;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Runner;
import org.cnftune.solver.Solver;

/**
 * Times one system as the user will run it: by its script, with every process that this starts. The
 * script has no other member, so a failure shows as one. Other systems run as usual.
 */
public final class ScriptTarget implements Target {
  private final Scratch scratch = Scratch.create();
  private final Target others;
  private final Target script;
  private final Candidate scripted;
  private final Ordering ordering;

  /** {@code system} is the name of the candidate that {@code member} stands for. */
  public ScriptTarget(
      Target others, String system, Member member, FormulaKind kind, boolean checksProofs) {
    this.others = others;
    Path file = scratch.folder().resolve("solver");
    SolverScript.write(file, kind, List.of(member));
    Solver solver = Solver.ofScript(file, member.solver().writesProofs());
    script =
        new SolverTarget(kind, checksProofs, UnaryOperator.identity(), specification -> solver);
    scripted = new Candidate(system, solver.specification(), Map.of());
    ordering = member.configuration().ordering();
  }

  @Override
  public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
    return measure(candidate, instance, seed, limits);
  }

  /**
   * The script's time is shown in two parts, of which rewriting is what it takes in a running JVM.
   */
  @Override
  public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
    if (!candidate.name().equals(scripted.name())) {
      return others.measure(candidate, instance, seed, limits);
    }
    RunResult whole = script.measure(scripted, instance, -1, limits);
    double rewriting = Math.min(whole.seconds(), Runner.rewritingSeconds(ordering, instance));
    return whole.withTimes(Math.round(1e6 * (whole.seconds() - rewriting)) / 1e6, rewriting);
  }

  @Override
  public void warmUp(List<Candidate> candidates) {
    others.warmUp(candidates);
  }

  @Override
  public void close() {
    try (scratch) {
      others.close();
    }
  }
}
