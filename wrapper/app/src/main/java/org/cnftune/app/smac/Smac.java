package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.algorithmexecutionconfiguration.AlgorithmExecutionConfiguration;
import ca.ubc.cs.beta.aeatk.algorithmrunconfiguration.AlgorithmRunConfiguration;
import ca.ubc.cs.beta.aeatk.algorithmrunresult.AlgorithmRunResult;
import ca.ubc.cs.beta.aeatk.algorithmrunresult.ExistingAlgorithmRunResult;
import ca.ubc.cs.beta.aeatk.algorithmrunresult.RunStatus;
import ca.ubc.cs.beta.aeatk.eventsystem.events.ac.IncumbentPerformanceChangeEvent;
import ca.ubc.cs.beta.aeatk.exceptions.DuplicateRunException;
import ca.ubc.cs.beta.aeatk.objectives.OverallObjective;
import ca.ubc.cs.beta.aeatk.objectives.RunObjective;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration.ParameterStringFormat;
import ca.ubc.cs.beta.aeatk.probleminstance.InstanceListWithSeeds;
import ca.ubc.cs.beta.aeatk.probleminstance.ProblemInstance;
import ca.ubc.cs.beta.aeatk.probleminstance.ProblemInstanceSeedPair;
import ca.ubc.cs.beta.aeatk.probleminstance.seedgenerator.SetInstanceSeedGenerator;
import ca.ubc.cs.beta.aeatk.runhistory.NewRunHistory;
import ca.ubc.cs.beta.aeatk.runhistory.RunHistory;
import ca.ubc.cs.beta.aeatk.smac.SMACOptions;
import ca.ubc.cs.beta.aeatk.state.StateSerializers;
import ca.ubc.cs.beta.aeatk.targetalgorithmevaluator.decorators.functionality.OutstandingEvaluationsTargetAlgorithmEvaluatorDecorator;
import ca.ubc.cs.beta.smac.builder.SMACBuilder;
import ca.ubc.cs.beta.smac.configurator.AbstractAlgorithmFramework;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.files.Folders;
import org.cnftune.runs.RunResult;

/**
 * The real SMAC, as a library. It can be started again and again from an incumbent, and its model
 * learns from every run that the client reports, which is how searches resume and share data.
 */
public final class Smac {
  /**
   * Where SMAC starts.
   *
   * @param incumbentRuns how many runs the incumbent gets first; the client may know their results
   */
  public record Start(Map<String, String> incumbent, int incumbentRuns) {}

  private final Problem problem;
  private final SmacCallbacks client;
  private final Path folder;
  private final AlgorithmExecutionConfiguration execution;
  private final Map<String, ProblemInstance> instances = new LinkedHashMap<>();
  private final RunHistory evidence;

  /** SMAC's log and trajectories go into {@code folder}. */
  public Smac(Problem problem, SmacCallbacks client, Path folder) {
    this.problem = problem;
    this.client = client;
    this.folder = folder;
    execution =
        new AlgorithmExecutionConfiguration(
            "cnftune", ".", problem.space().space(), false, problem.cutoff(), Map.of());
    for (Problem.Case instance : problem.instances()) {
      instances.put(
          instance.name(),
          new ProblemInstance(instance.name(), instances.size() + 1, instance.features()));
    }
    evidence =
        new NewRunHistory(OverallObjective.MEAN, OverallObjective.MEAN, RunObjective.RUNTIME);
    SmacLog.appendTo(Folders.made(folder).resolve(SmacLog.FILE));
  }

  /** Searches until the client stops it or SMAC has nothing left to try. */
  public void run(Start start, long seed) {
    int number = 1;
    while (Files.exists(folder.resolve("start-" + number))) {
      number++;
    }
    SMACOptions options = options(start);
    options.seedOptions.numRun = number;
    options.seedOptions.seedOffset = Math.floorMod(seed * 7919, 1_000_000_000);
    SMACBuilder builder = new SMACBuilder();

    builder
        .getEventManager()
        .registerHandler(
            IncumbentPerformanceChangeEvent.class,
            event -> report((IncumbentPerformanceChangeEvent) event));

    learnNews();
    AbstractAlgorithmFramework smac =
        builder.getAutomaticConfigurator(
            execution,
            instanceList(),
            options,
            Map.of(),
            Folders.made(folder.resolve("start-" + number)).toString(),
            options.seedOptions.getSeedableRandomPool(),
            new OutstandingEvaluationsTargetAlgorithmEvaluatorDecorator(
                new Evaluator(this::answer)),
            evidence);

    try {
      smac.run();
    } catch (SmacCallbacks.Stop e) {
      // The budget is spent. SMAC has closed its trajectory on the way out.
    } finally {
      builder.getEventManager().shutdown();
    }
  }

  private SMACOptions options(Start start) {
    SMACOptions options = new SMACOptions();
    options.scenarioConfig._runObj = RunObjective.RUNTIME;
    options.scenarioConfig.intraInstanceObj = OverallObjective.MEAN;
    options.scenarioConfig.algoExecOptions.cutoffTime = problem.cutoff();
    // The client keeps the budget. For its own, SMAC would poll every thread's time at each run.
    options.scenarioConfig.limitOptions.countSMACTimeAsTunerTime = false;
    options.adaptiveCapping = true;
    options.capAddSlack = problem.slack();
    // One unlucky run should not end a challenger: solving times have heavy tails.
    options.initialChallengeRuns = 2;
    options.intensificationPercentage = 0.8;
    options.numberOfRandomConfigsInEI = 1000;
    options.initialIncumbent = spelled(start.incumbent());

    int pairs = problem.instances().stream().mapToInt(instance -> instance.seeds().size()).sum();
    options.classicInitModeOpts.initialIncumbentRuns =
        Math.min(start.incumbentRuns(), Math.min(pairs, options.maxIncumbentRuns));
    // The journal takes the place of SMAC's saved states and of its sharing by files. With a fixed
    // order of instances, a restart asks for exactly the runs that the journal holds.
    options.deterministicInstanceOrdering = true;
    options.stateOpts.stateSerializer = StateSerializers.NULL;
    options.stateOpts.statedeSerializer = StateSerializers.NULL;
    options.stateOpts.saveContextWithState = false;
    options.shareModelMode = true;
    options.shareModeModeTAE = false;
    return options;
  }

  private InstanceListWithSeeds instanceList() {
    LinkedHashMap<String, List<Long>> seeds = new LinkedHashMap<>();
    problem.instances().forEach(each -> seeds.put(each.name(), new ArrayList<>(each.seeds())));
    return new InstanceListWithSeeds(
        new SetInstanceSeedGenerator(seeds, new ArrayList<>(seeds.keySet()), -1),
        new ArrayList<>(instances.values()));
  }

  private String spelled(Map<String, String> values) {
    ParameterConfiguration configuration =
        problem
            .space()
            .configuration(values)
            .orElseGet(problem.space().space()::getDefaultConfiguration);
    return configuration.getFormattedParameterString(ParameterStringFormat.NODB_SYNTAX);
  }

  private void report(IncumbentPerformanceChangeEvent event) {
    client.incumbent(
        problem.space().values(event.getIncumbent()),
        event.getEmpiricalPerformance(),
        (int) event.getIncumbentRunCount());
  }

  private AlgorithmRunResult answer(AlgorithmRunConfiguration request) {
    ProblemInstanceSeedPair pair = request.getProblemInstanceSeedPair();
    RunResult result =
        client.run(
            problem.space().values(request.getParameterConfiguration()),
            pair.getProblemInstance().getInstanceName(),
            pair.getSeed(),
            request.getCutoffTime());
    learnNews();
    return result(request, result);
  }

  private void learnNews() {
    for (SmacCallbacks.Evidence news : client.news()) {
      Optional<ParameterConfiguration> configuration = problem.space().configuration(news.values());
      ProblemInstance instance = instances.get(news.run().instance());
      if (configuration.isPresent() && instance != null) {
        ProblemInstanceSeedPair pair = new ProblemInstanceSeedPair(instance, news.run().seed());
        AlgorithmRunConfiguration request =
            new AlgorithmRunConfiguration(
                pair, news.run().cutoff(), configuration.get(), execution);
        try {
          evidence.append(result(request, news.run().result()));
        } catch (DuplicateRunException e) {
          // Two searches made the same run; the model needs it once.
        }
      }
    }
  }

  private static AlgorithmRunResult result(AlgorithmRunConfiguration request, RunResult result) {
    RunStatus status =
        switch (result.status()) {
          case SAT, OPTIMUM -> RunStatus.SAT;
          case UNSAT -> RunStatus.UNSAT;
          case TIMEOUT -> RunStatus.TIMEOUT;
          case MEMOUT, CRASHED -> RunStatus.CRASHED;
        };
    double seconds = status == RunStatus.TIMEOUT ? request.getCutoffTime() : result.solverSeconds();
    return new ExistingAlgorithmRunResult(
        request, status, seconds, 0, 0, request.getProblemInstanceSeedPair().getSeed());
  }
}
