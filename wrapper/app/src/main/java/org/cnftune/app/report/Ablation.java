package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.List;
import org.cnftune.score.Speedup;

/**
 * What each part of a winner adds on the way from the original. The parts' speed-ups multiply to
 * the whole.
 *
 * @param parts in the order in which they were added; none if the winner is the original
 * @param formulas the number of test formulas that every step ran on
 */
public record Ablation(List<Part> parts, Speedup whole, int formulas) {
  /** A change in words, and its typical speed-up over the step before. */
  public record Part(String change, Speedup speedup) {}

  ReportTable table() {
    List<List<String>> rows = new ArrayList<>();
    if (!parts.isEmpty() && formulas > 0) {
      rows.add(List.of("the single winner's part", "effect", "typical speed-up", "95 % interval"));
      parts.forEach(part -> rows.add(row(part.change(), part.speedup())));
      rows.add(row("All parts together", whole));
    }
    return new ReportTable(
        "ablation",
        "Which parameters mattered",
        rows,
        2,
        parts.isEmpty()
            ? "The winner is the original, so it has no parts to weigh."
            : formulas == 0
                ? "No test formula was solved in time to weigh the winner's parts."
                : "An ablation from fresh runs on "
                    + formulas
                    + " test formulas: each row adds its part to those above it, and the factors multiply to the whole. Another order may share the gain out otherwise.");
  }

  static List<String> row(String change, Speedup speedup) {
    return List.of(
        change,
        speedup.low() > 1 ? "helps" : speedup.high() < 1 ? "harms" : "unclear",
        ReportTable.ratio(speedup.estimate()),
        ReportTable.ratio(speedup.low()) + " to " + ReportTable.ratio(speedup.high()));
  }
}
