package org.cnftune.app.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.Comparison;
import org.cnftune.score.Verdict;

/** What the test runs allow to be said of the winner. */
record Conclusion(
    Map<String, String> winner,
    Comparison comparison,
    Verdict verdict,
    String headline,
    List<String> cautions) {

  static Conclusion of(List<RunRecord> runs, Map<String, String> winner, Subject subject) {
    Comparison comparison = Comparison.of(runs, RunRecord.ORIGINAL, Tuning.INCUMBENT);
    List<String> cautions = new ArrayList<>(comparison.cautions());
    Verdict verdict = winner.isEmpty() ? Verdict.NO_CLEAR_DIFFERENCE : comparison.verdict();
    if (runs.stream()
        .anyMatch(run -> run.system().equals(Tuning.INCUMBENT) && Finalists.answeredWrongly(run))) {
      cautions.add("The solver gave wrong answers with the incumbent, so no gain is claimed.");
      verdict = verdict == Verdict.FASTER ? Verdict.NO_CLEAR_DIFFERENCE : verdict;
    }
    if (verdict == Verdict.FASTER && subject.control().isPresent() && shuffleKeepsUp(runs)) {
      cautions.add(
          "A random shuffle gains too, and the incumbent is not clearly faster than that.");
    }
    if (verdict == Verdict.FASTER && winner.getOrDefault("polarity", "").startsWith("walk")) {
      cautions.add(
          "The signs come from a local search of fixed length, whose time is charged. Where it finds a model the solver has little left to do; expect less on harder formulas.");
    }
    return new Conclusion(
        winner, comparison, verdict, headline(winner, comparison, verdict, subject), cautions);
  }

  /** What to use: the winner only if its gain held. */
  Map<String, String> recommended() {
    return verdict == Verdict.FASTER ? winner : Map.of();
  }

  private static boolean shuffleKeepsUp(List<RunRecord> runs) {
    return Comparison.of(runs, RunRecord.ORIGINAL, Tuning.SHUFFLE).verdict() == Verdict.FASTER
        && Comparison.of(runs, Tuning.SHUFFLE, Tuning.INCUMBENT).verdict() != Verdict.FASTER;
  }

  private static String headline(
      Map<String, String> winner, Comparison comparison, Verdict verdict, Subject subject) {
    String advice = " Use the original: ordering.json changes nothing.";
    if (winner.isEmpty()) {
      return "No clear difference: the search found nothing better than the original." + advice;
    }
    String figures =
        String.format(
            Locale.ROOT,
            "a PAR10 speed-up of %.2f x (95 %% interval %.2f to %.2f) on %d unseen instances",
            comparison.speedup(),
            comparison.low(),
            comparison.high(),
            comparison.instances());
    String what = "\"" + subject.describe(winner) + "\" has " + figures + ".";
    return switch (verdict) {
      case FASTER -> "Faster: " + what;
      case NO_CLEAR_DIFFERENCE -> "No clear difference: " + what + advice;
      case SLOWER -> "Slower: " + what + advice;
    };
  }
}
