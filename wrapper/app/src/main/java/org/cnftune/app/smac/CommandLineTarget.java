package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.algorithmexecutionconfiguration.AlgorithmExecutionConfiguration;
import ca.ubc.cs.beta.aeatk.algorithmrunconfiguration.AlgorithmRunConfiguration;
import ca.ubc.cs.beta.aeatk.algorithmrunresult.AlgorithmRunResult;
import ca.ubc.cs.beta.aeatk.probleminstance.ProblemInstance;
import ca.ubc.cs.beta.aeatk.probleminstance.ProblemInstanceSeedPair;
import ca.ubc.cs.beta.aeatk.targetalgorithmevaluator.TargetAlgorithmEvaluator;
import ca.ubc.cs.beta.aeatk.targetalgorithmevaluator.base.cli.CommandLineTargetAlgorithmEvaluatorFactory;
import ca.ubc.cs.beta.aeatk.targetalgorithmevaluator.base.cli.CommandLineTargetAlgorithmEvaluatorOptions;
import ca.ubc.cs.beta.aeatk.targetalgorithmevaluator.exceptions.TargetAlgorithmAbortException;
import java.util.List;
import java.util.Map;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.runs.Target;
import org.cnftune.input.InputException;
import org.cnftune.process.Shutdown;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Runner;

/** Someone else's wrapper, called by SMAC's own command-line evaluator. */
public final class CommandLineTarget implements Target {
  private final Pcs space;
  private final AlgorithmExecutionConfiguration execution;
  private final TargetAlgorithmEvaluator evaluator;

  /** Calls {@code command} in {@code folder}, at most {@code jobs} at a time. */
  public CommandLineTarget(String command, String folder, Pcs space, double cutoff, int jobs) {
    if (space.hasAliases()) {
      throw new InputException(
          "with a forbidden expression, a wrapper's parameters need names of letters, digits and _");
    }
    this.space = space;
    execution =
        new AlgorithmExecutionConfiguration(
            command, folder, space.space(), false, cutoff, Map.of());
    CommandLineTargetAlgorithmEvaluatorFactory factory =
        new CommandLineTargetAlgorithmEvaluatorFactory();
    CommandLineTargetAlgorithmEvaluatorOptions options = factory.getOptionObject();
    options.cores = jobs;
    options.listenForUpdates = false;
    evaluator = factory.getTargetAlgorithmEvaluator(options);
  }

  @Override
  public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
    return measure(candidate, instance, seed, limits);
  }

  @Override
  public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
    ProblemInstance named = new ProblemInstance(instance.file().toString(), instance.specifics());
    AlgorithmRunConfiguration request =
        new AlgorithmRunConfiguration(
            new ProblemInstanceSeedPair(named, seed),
            limits.cutoff(),
            space
                .configuration(candidate.parameters())
                .orElseThrow(
                    () -> new InputException("the space does not allow " + candidate.parameters())),
            execution);
    AlgorithmRunResult answer;
    try {
      answer = evaluator.evaluateRun(List.of(request)).get(0);
    } catch (TargetAlgorithmAbortException e) {
      AlgorithmRunResult aborted = e.getAlgorithmRun();
      String cause = aborted == null ? e.getMessage() : aborted.getAdditionalRunData();
      throw new IllegalStateException("the scenario's wrapper aborted: " + cause, e);
    } catch (RuntimeException e) {
      Shutdown.yieldIfBegun();
      throw new IllegalStateException("the scenario's wrapper failed: " + e.getMessage(), e);
    }
    RunStatus status =
        switch (answer.getRunStatus()) {
          case SAT -> RunStatus.SAT;
          case UNSAT -> RunStatus.UNSAT;
          case TIMEOUT, KILLED -> RunStatus.TIMEOUT;
          default -> RunStatus.CRASHED;
        };
    boolean late = status.answered() && answer.getRuntime() > limits.cutoff();
    RunResult result =
        new RunResult(
            late ? RunStatus.TIMEOUT : status,
            answer.getRuntime(),
            0,
            false,
            answer.getAdditionalRunData());
    // SMAC reads a wrapper's SUCCESS as SAT, so only a claim of UNSAT can be held to the known
    // answer.
    return status == RunStatus.UNSAT ? Runner.heldTo(instance.knownAnswer(), result) : result;
  }

  @Override
  public void close() {
    evaluator.notifyShutdown();
  }
}
