package org.cnftune.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cnftune.runs.RunRecord;

/**
 * The scores of several systems on the instances that all of them ran.
 *
 * @param systems each system's scores, in the order of their first runs
 * @param virtualBest the scores of choosing the best system for each instance
 * @param instances how many instances were scored
 * @param cautions sentences on what was left out or cannot be trusted
 */
public record Scores(List<Score> systems, Score virtualBest, int instances, List<String> cautions) {

  /** Equal times that are added in another order may differ by this share. */
  private static final double ROUNDING = 1e-9;

  /** Scores some of the systems as if the others had not run. */
  public static Scores of(List<RunRecord> runs, List<String> systems) {
    return of(
        runs.stream()
            .filter(run -> systems.contains(run.system()))
            .sorted(Comparator.comparingInt(run -> systems.indexOf(run.system())))
            .toList());
  }

  /** Scores runs. Several runs of one system on one instance are averaged. */
  public static Scores of(List<RunRecord> runs) {
    Outcomes outcomes = Outcomes.of(runs);
    List<Outcome> best = outcomes.forSystem(outcomes.systems().get(0));
    for (String name : outcomes.systems().subList(1, outcomes.systems().size())) {
      Iterator<Outcome> own = outcomes.forSystem(name).iterator();
      best.replaceAll(sofar -> best(sofar, own.next()));
    }
    double[] bestIpc = new double[best.size()];
    List<Score> systems = new ArrayList<>();
    for (String name : outcomes.systems()) {
      List<Outcome> own = outcomes.forSystem(name);
      IntToDoubleFunction ipc = i -> own.get(i).ipc(best.get(i).solvedSeconds());
      Arrays.setAll(bestIpc, i -> Math.max(bestIpc[i], ipc.applyAsDouble(i)));
      systems.add(score(name, own, ipc));
    }
    return new Scores(
        List.copyOf(systems),
        score("virtual best", best, i -> bestIpc[i]),
        bestIpc.length,
        Cautions.onTable(runs, outcomes));
  }

  /** The system with the lowest PAR10. */
  public Score singleBest() {
    return systems.stream().min(Comparator.comparingDouble(Score::par10)).orElseThrow();
  }

  /** What the IPC scores compare, since each depends on the other systems of its table. */
  public String ipcNote() {
    return systems.size() == 1
        ? "IPC has no second system to compare with."
        : "IPC compares these " + systems.size() + " systems.";
  }

  /**
   * A sentence that names the system with the lowest PAR10 among some, or those that tie for it.
   */
  public Optional<String> leaders(Predicate<String> among) {
    List<Score> rivals = systems.stream().filter(each -> among.test(each.name())).toList();
    double lowest = rivals.stream().mapToDouble(Score::par10).min().orElse(0);
    List<String> names =
        rivals.stream()
            .filter(each -> each.par10() <= lowest * (1 + ROUNDING))
            .map(Score::name)
            .toList();
    return names.stream()
        .findAny()
        .map(
            first ->
                names.size() == 1
                    ? first + " has the lowest PAR10."
                    : String.join(" and ", names) + " tie for the lowest PAR10.");
  }

  /** The scores as aligned plain text, without the cautions. */
  public String table() {
    return ScoreFormat.TABLE.write(this);
  }

  private static Score score(String name, List<Outcome> outcomes, IntToDoubleFunction ipc) {
    int count = outcomes.size();
    double solved = outcomes.stream().mapToDouble(Outcome::solved).sum();
    return new Score(
        name,
        solved,
        count - solved,
        outcomes.stream().mapToDouble(Outcome::par10).sum() / count,
        outcomes.stream().mapToDouble(Outcome::par2).sum() / count,
        IntStream.range(0, count).mapToDouble(ipc).sum(),
        outcomes.stream().mapToDouble(Outcome::rewriteSeconds).sum() / count);
  }

  /** Each measure is at its best, so that no system beats the virtual best by any of them. */
  private static Outcome best(Outcome one, Outcome other) {
    Outcome fastest = other.par10() < one.par10() ? other : one;
    return new Outcome(
        Math.max(one.solved(), other.solved()),
        Math.min(one.solvedSeconds(), other.solvedSeconds()),
        fastest.par10(),
        Math.min(one.par2(), other.par2()),
        fastest.rewriteSeconds());
  }
}
