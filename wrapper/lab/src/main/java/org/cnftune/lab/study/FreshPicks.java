package org.cnftune.lab.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cnftune.app.selection.SelectorTraining;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;

/**
 * Times the picks of a selector and of the virtual best on other seeds than they were made on. The
 * best of several noisy runs is partly luck, which no selector could predict.
 */
final class FreshPicks {
  static final String VIRTUAL_BEST = "virtual best";

  private FreshPicks() {}

  /**
   * The fresh runs, then the selector's and the virtual best's picks among them.
   *
   * @param heldOut a selector's test, in which its own run names its pick and holds its charge
   */
  static List<RunRecord> added(List<RunRecord> heldOut, List<RunRecord> fresh) {
    Map<String, List<RunRecord>> earlier =
        heldOut.stream().collect(Collectors.groupingBy(RunRecord::instance));
    List<RunRecord> tested =
        fresh.stream().filter(run -> earlier.containsKey(run.instance())).toList();
    List<RunRecord> picked = new ArrayList<>();
    List<RunRecord> best = new ArrayList<>();
    for (RunRecord run : tested) {
      Map<Boolean, List<RunRecord>> bySelector =
          earlier.getOrDefault(run.instance(), List.of()).stream()
              .collect(
                  Collectors.partitioningBy(own -> own.system().equals(SelectorTraining.SYSTEM)));
      RunResult pick = bySelector.getOrDefault(true, List.of()).get(0).result();
      if ((pick.note() + ";").startsWith("picked " + run.system() + ";")) {
        picked.add(renamed(run, SelectorTraining.SYSTEM, pick.rewriteSeconds()));
      }
      RunRecord fastest =
          Collections.min(
              bySelector.getOrDefault(false, List.of()),
              Comparator.comparingDouble(own -> own.par(10)));
      if (fastest.system().equals(run.system())) {
        best.add(renamed(run, VIRTUAL_BEST, run.result().rewriteSeconds()));
      }
    }
    return List.of(tested, picked, best).stream().flatMap(List::stream).toList();
  }

  private static RunRecord renamed(RunRecord run, String system, double secondsBefore) {
    RunResult result = run.result();
    return new RunRecord(
        run.instance(),
        system,
        run.seed(),
        run.cutoff(),
        new RunResult(
            result.status(),
            result.solverSeconds(),
            secondsBefore,
            result.checked(),
            result.note()));
  }
}
