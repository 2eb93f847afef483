package org.cnftune.app.tuning.race;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.UnsafeConfigurations;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.tuning.problem.Problems;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * A solver whose changes multiply its time by known factors: most do nothing, many harm, a few are
 * ruinous and a few help. The shares follow single changes of CaDiCaL and Kissat.
 */
final class SimulatedSolver {
  private static final int SWITCHES = 45;
  private static final int NUMBERS = 100;
  private static final int FORMULAS = 30;

  private final TuningProblem problem;
  private final Map<Map.Entry<String, String>, Double> effects = new HashMap<>();
  private final Random random;
  private final double noise;

  SimulatedSolver(long seed, double noise) {
    this.noise = noise;
    random = new Random(seed * 7919);
    StringBuilder pcs = new StringBuilder();
    for (int i = 0; i < SWITCHES; i++) {
      pcs.append("s").append(100 + i).append(" {0, 1} [1]\n");
    }
    for (int i = 0; i < NUMBERS; i++) {
      pcs.append("n").append(100 + i).append(" [1, 10000] [100]il\n");
    }
    Map<String, Double> hardness = new TreeMap<>();
    for (int i = 0; i < FORMULAS; i++) {
      hardness.put("f" + i, 0.4 * Math.exp(0.8 * random.nextGaussian()));
    }
    problem = Problems.afterPilot(pcs.toString(), hardness);
    for (Change change : problem.target().startingPoints().get(0).changes()) {
      double kind = random.nextDouble() * (change.major() ? 1 : 4);
      double size = -Math.log(1 - random.nextDouble());
      double effect =
          kind < 0.12 ? -0.1 * size : kind < 0.42 ? 0.12 * size : kind < 0.5 ? 0.5 + size / 2 : 0;
      change.values().parameters().entrySet().forEach(setting -> effects.put(setting, effect));
    }
  }

  /** The true speed-up of a configuration. */
  double speedup(SolverConfiguration values) {
    return Math.exp(-values.parameters().entrySet().stream().mapToDouble(effects::get).sum());
  }

  /** Races for some seconds of solver time, and returns what the race then holds best. */
  SolverConfiguration race(double seconds) {
    RaceStandings standings =
        new RaceStandings(problem, new UnsafeConfigurations(problem.original(), List.of()));
    Race race = new Race(problem, standings, random);
    for (double spent = 0; spent < seconds; ) {
      Race.Trial trial = race.next(spent / seconds);
      String name = trial.instance().name();
      double time =
          problem.hardness(name)
              * Math.exp(noise * random.nextGaussian())
              / speedup(trial.configuration());
      RunStatus status = time > trial.cap() ? RunStatus.TIMEOUT : RunStatus.UNSAT;
      RunResult result = new RunResult(status, Math.min(time, trial.cap()), 0, false, "");
      spent += result.seconds() + 0.02;
      standings.learn(
          LoggedRun.of(
              trial.configuration().named(""),
              new RunRecord(name, "", 1, trial.cap(), result),
              name,
              spent));
    }
    return standings.finalists().get(0);
  }
}
