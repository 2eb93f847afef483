package org.cnftune.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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

  /** Scores runs. Several runs of one system on one instance are averaged. */
  public static Scores of(List<RunRecord> runs) {
    Outcomes outcomes = Outcomes.of(runs);
    List<List<Outcome>> columns = outcomes.systems().stream().map(outcomes::forSystem).toList();
    List<List<Outcome>> rows =
        IntStream.range(0, outcomes.instances().size())
            .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
            .toList();
    List<Outcome> best = rows.stream().map(Scores::best).toList();
    List<Score> systems = new ArrayList<>();
    for (String name : outcomes.systems()) {
      List<Outcome> own = outcomes.forSystem(name);
      systems.add(score(name, own, i -> own.get(i).ipc(best.get(i).solvedSeconds())));
    }
    Score virtualBest = score("virtual best", best, i -> bestIpc(rows.get(i), best.get(i)));
    return new Scores(
        List.copyOf(systems), virtualBest, rows.size(), Cautions.onTable(runs, outcomes));
  }

  /** The system with the lowest PAR10. */
  public Score singleBest() {
    return systems.stream().min(Comparator.comparingDouble(Score::par10)).orElseThrow();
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
  private static Outcome best(List<Outcome> row) {
    Outcome fastest = row.stream().min(Comparator.comparingDouble(Outcome::par10)).orElseThrow();
    return new Outcome(
        row.stream().mapToDouble(Outcome::solved).max().orElseThrow(),
        row.stream().mapToDouble(Outcome::solvedSeconds).min().orElseThrow(),
        fastest.par10(),
        row.stream().mapToDouble(Outcome::par2).min().orElseThrow(),
        fastest.rewriteSeconds());
  }

  private static double bestIpc(List<Outcome> row, Outcome best) {
    return row.stream().mapToDouble(own -> own.ipc(best.solvedSeconds())).max().orElseThrow();
  }
}
