package org.cnftune.lab.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.cnftune.app.smac.Client;
import org.cnftune.app.smac.Problem;
import org.cnftune.app.smac.Smac;
import org.cnftune.app.tuning.plan.Countdown;
import org.cnftune.internal.Parallel;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;

/**
 * SMAC on PAR10 with adaptive capping, from the defaults. Each core has a search of its own, and
 * all learn from one another's runs.
 */
public final class PlainSmac implements Peer {
  private static final int FIRST_RUNS = 2;
  private static final int SEEDS_PER_FORMULA = 50;

  /** SMAC's own slack of a whole second would switch capping off for short runs. */
  private static final double SLACK = 0.05;

  /** SMAC keeps state in static fields, so only the solver runs of its searches may overlap. */
  private static final Semaphore INSIDE_SMAC = new Semaphore(1);

  @Override
  public String name() {
    return "smac";
  }

  @Override
  public Choice tune(PeerProblem problem, Path folder) {
    Countdown clock = new Countdown(problem.seconds(), 0, System.nanoTime());
    List<Client.Evidence> history = new CopyOnWriteArrayList<>();
    List<Search> searches =
        IntStream.range(0, problem.jobs())
            .mapToObj(
                job -> new Search(problem, new PeerRuns(problem, clock), history, folder, job))
            .toList();
    Parallel.each(searches.size(), job -> searches.get(job).run());
    List<Map<String, String>> incumbents = searches.stream().map(each -> each.incumbent).toList();
    return new Choice(problem.candidate(name(), best(incumbents, history)), history.size());
  }

  /** The incumbent with the least time on the formulas and seeds that all of them have run. */
  static Map<String, String> best(
      List<Map<String, String>> incumbents, List<Client.Evidence> history) {
    Map<Map<String, String>, Map<String, Double>> times = new HashMap<>();
    for (Client.Evidence each : history) {
      // A capped run is repeated if its configuration becomes the incumbent, so the last counts.
      times
          .computeIfAbsent(each.values(), unused -> new HashMap<>())
          .put(each.run().instance() + " " + each.run().seed(), each.run().result().seconds());
    }
    Set<String> common = new HashSet<>(times.getOrDefault(incumbents.get(0), Map.of()).keySet());
    incumbents.forEach(each -> common.retainAll(times.getOrDefault(each, Map.of()).keySet()));
    return incumbents.stream()
        .min(
            Comparator.comparingDouble(
                each ->
                    common.stream()
                        .mapToDouble(
                            run -> times.getOrDefault(each, Map.of()).getOrDefault(run, 0.0))
                        .sum()))
        .orElseThrow();
  }

  private static final class Search implements Client {
    private final PeerProblem problem;
    private final PeerRuns runs;
    private final List<Evidence> history;
    private final Smac smac;
    private final int job;
    private Map<String, String> incumbent = Map.of();
    private int heard;

    Search(PeerProblem problem, PeerRuns runs, List<Evidence> history, Path folder, int job) {
      this.problem = problem;
      this.runs = runs;
      this.history = history;
      this.job = job;
      List<Problem.Case> cases = problem.training().stream().map(this::withSeeds).toList();
      smac =
          new Smac(
              new Problem(runs.space(), cases, PeerRuns.PENALTY * problem.cutoff(), SLACK),
              this,
              folder.resolve("search-" + job));
    }

    private Problem.Case withSeeds(Instance instance) {
      Random random = new Random(problem.seed() * 31 + instance.name().hashCode());
      return new Problem.Case(
          instance.name(),
          random.longs(1, 1 << 24).distinct().limit(SEEDS_PER_FORMULA).boxed().toList(),
          Map.of("hardness", Math.log(problem.hardness(instance.name()))));
    }

    void run() {
      List<Map<String, String>> others = problem.defaults().stream().skip(1).toList();
      INSIDE_SMAC.acquireUninterruptibly();
      try {
        smac.run(
            new Smac.Start(Map.of(), FIRST_RUNS, others, false),
            problem.seed() * problem.jobs() + job);
      } finally {
        INSIDE_SMAC.release();
      }
    }

    @Override
    public RunResult run(Map<String, String> values, String instance, long seed, double cap) {
      RunResult result;
      INSIDE_SMAC.release();
      try {
        result = runs.run(values, instance, seed, cap).orElseThrow(Stop::new);
      } finally {
        INSIDE_SMAC.acquireUninterruptibly();
      }
      boolean within = result.status().answered() && result.seconds() < cap;
      RunStatus unsolved = result.status().answered() ? RunStatus.TIMEOUT : result.status();
      RunResult told = within ? result : new RunResult(unsolved, cap, 0, false, "");
      history.add(new Evidence(values, new RunRecord(instance, "", seed, cap, told)));
      return told;
    }

    @Override
    public List<Evidence> news() {
      List<Evidence> news = new ArrayList<>();
      while (heard < history.size()) {
        news.add(history.get(heard++));
      }
      return news;
    }

    @Override
    public void incumbent(Map<String, String> values, double cost, int count) {
      incumbent = values;
    }
  }
}
