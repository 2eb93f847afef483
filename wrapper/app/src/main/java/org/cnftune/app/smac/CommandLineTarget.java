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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.runs.Target;
import org.cnftune.files.AtomicFile;
import org.cnftune.input.InputException;
import org.cnftune.process.Scratch;
import org.cnftune.process.Shutdown;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Runner;

/** Someone else's wrapper, called by SMAC's own command-line evaluator. */
public final class CommandLineTarget implements Target {
  /**
   * As in SMAC, a wrapper is ended after this many cutoffs. It may take the further seconds to
   * start.
   */
  private static final int CUTOFFS = 10;

  private static final double LEAST_SECONDS = 3;

  /** Runs a wrapper within a time, and cuts its lines, which SMAC would keep whole. */
  private static final String LIMITS =
      """
   limit=$1
   shift
   exec timeout -s KILL "$limit" sh -c '"$@" 2>&1 | stdbuf -oL cut -b -65536' sh "$@"
   """;

  private final Pcs space;
  private final String command;
  private final String folder;
  private final double cutoff;
  private final Scratch scratch = Scratch.create();
  private final TargetAlgorithmEvaluator evaluator;

  /** Calls {@code command} in {@code folder}, at most {@code jobs} at a time. */
  public CommandLineTarget(String command, String folder, Pcs space, double cutoff, int jobs) {
    this.space = space;
    this.command = command;
    this.folder = folder;
    this.cutoff = cutoff;
    AtomicFile.writeString(scratch.folder().resolve("limits"), LIMITS);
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
    double allowed = Math.max(LEAST_SECONDS, CUTOFFS * limits.cutoff());
    SmacSpace exact = exactly(candidate.parameters());
    String limited =
        "sh \"" + scratch.folder().resolve("limits") + "\" " + Math.ceil(allowed) + " " + command;
    AlgorithmRunConfiguration request =
        new AlgorithmRunConfiguration(
            new ProblemInstanceSeedPair(
                new ProblemInstance(nameOf(instance), instance.specifics()), seed),
            limits.cutoff(),
            exact.getDefaultConfiguration(),
            new AlgorithmExecutionConfiguration(limited, folder, exact, false, cutoff, Map.of()));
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
    if (answer.getWallclockExecutionTime() >= allowed
        && answer.getRunStatus().name().equals("CRASHED")) {
      return new RunResult(
          RunStatus.TIMEOUT,
          limits.cutoff(),
          0,
          false,
          "the wrapper was ended after " + Seconds.text(allowed));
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
    try (scratch) {
      evaluator.notifyShutdown();
    }
  }

  /**
   * A space that holds only these values of the active parameters. In the real space SMAC would
   * rescale them, and change their last digits.
   */
  private SmacSpace exactly(Map<String, String> parameters) {
    Map<String, String> values =
        space.values(
            space
                .configuration(parameters)
                .orElseThrow(() -> new InputException("the space does not allow " + parameters)));
    return new SmacSpace(
        values.entrySet().stream()
            .map(
                each ->
                    "%s categorical {%2$s} [%2$s]\n"
                        .formatted(
                            each.getKey(), parameters.getOrDefault(each.getKey(), each.getValue())))
            .collect(Collectors.joining()));
  }

  /**
   * Wrappers look an instance up by the name that its list gives, if that leads to it from their
   * folder.
   */
  private String nameOf(Instance instance) {
    try {
      return Files.isSameFile(Path.of(folder).resolve(instance.name()), instance.file())
          ? instance.name()
          : instance.file().toString();
    } catch (IOException e) {
      return instance.file().toString();
    }
  }
}
