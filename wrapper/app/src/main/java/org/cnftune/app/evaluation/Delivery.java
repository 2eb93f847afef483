package org.cnftune.app.evaluation;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.script.ScriptNote;
import org.cnftune.app.storage.Delivered;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.RunsByFormula;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Speedup;
import org.cnftune.score.TimeSaved;
import org.cnftune.solver.Solver;

/**
 * What the test allows to be said of the schedule.
 *
 * @param records the same as a list
 * @param runs those of the original and the schedule on unseen formulas
 * @param before the original's name in them
 * @param after the schedule's
 * @param unfinished the number of further formulas, on which the time ran out for both
 */
public record Delivery(
    Schedule schedule,
    TimeSaved saved,
    boolean adopted,
    RunsByFormula runs,
    List<RunRecord> records,
    String before,
    String after,
    int unfinished) {

  /**
   * The first band of hardness ends at so many seconds, and each further one at ten times as many.
   */
  private static final BigDecimal FIRST_BAND = new BigDecimal("0.3");

  /**
   * {@code safe} says that no member is known to give wrong answers. The intervals of all {@code
   * comparisons} hold together.
   */
  public static Delivery of(
      Schedule schedule,
      List<RunRecord> runs,
      String before,
      String after,
      UnaryOperator<String> group,
      boolean safe,
      int comparisons,
      int unfinished) {
    TimeSaved saved = TimeSaved.of(runs, before, after, group, comparisons);
    return new Delivery(
        schedule,
        saved,
        safe && !schedule.tuned().isEmpty() && saved.isGain(),
        RunsByFormula.of(runs),
        runs,
        before,
        after,
        unfinished);
  }

  /**
   * The verdict as a sentence without its full stop, with the figures that it tested and those of
   * the hardest band and of any that lost.
   */
  public String verdict() {
    if (schedule.tuned().isEmpty()) {
      return "No clear difference: the search found nothing better than the original";
    }
    String total = "a speed-up of " + withInterval(saved.total()) + " in total time";
    String typical = "a typical speed-up of " + withInterval(saved.typical());
    String start = adopted ? "Faster" : saved.isLoss() ? "Slower" : "No clear difference";
    boolean atRisk = adopted && unsolvedCouldCancelTheGain();
    String shown =
        !adopted
            ? ""
            : saved.total().low() <= 1
                ? " typically, with no clear gain in total time"
                : atRisk
                    ? " on the solved formulas, with no clear gain in total time"
                    : " in total time";
    return "%s%s: on %d unseen formulas the schedule has %s, and %s"
            .formatted(start, shown, runs.size(), total, typical)
        + bandClauses()
        + (atRisk
            ? "; on the "
                + unsolved()
                + " that neither side solved, the head start could cost more than was saved"
            : "");
  }

  private int unsolved() {
    return unfinished + runs.size() - runs.solvedByEither(before, after).size();
  }

  /** A limit hides what the head start costs, for it stops both sides at the same time. */
  private boolean unsolvedCouldCancelTheGain() {
    return unsolved() > 0
        && unsolved() * schedule.headStart()
            > runs.size() * (runs.par(before, 1) - runs.par(after, 1));
  }

  /** What the verdict says of the hardest band and of any that lost, if there are several. */
  private String bandClauses() {
    List<Delivered.Band> bands = bands();
    if (bands.size() < 2) {
      return "";
    }
    Delivered.Band hardest = bands.get(bands.size() - 1);
    return bands.stream()
        .filter(band -> band.equals(hardest) || band.totalSpeedup() < TimeSaved.LEAST_TOTAL)
        .map(band -> clause(band, band.equals(hardest)))
        .collect(Collectors.joining());
  }

  private static String clause(Delivered.Band band, boolean hardest) {
    String formulas = band.formulas() + " of " + Seconds.text(band.from());
    double speedup = band.totalSpeedup();
    return String.format(
        Locale.ROOT,
        "; on the %s it %s, with %.2f x in total time",
        hardest
            ? "hardest (" + formulas + " or more)"
            : formulas + " to " + Seconds.text(band.to()),
        Math.round(100 * speedup) == 100 ? "tied" : speedup < 1 ? "lost" : "gained",
        speedup);
  }

  /** Labelled sentences on the schedule, its promise, and how far the evidence reaches. */
  public Map<String, String> details(Function<SolverConfiguration, String> words) {
    Map<String, String> details = new LinkedHashMap<>();
    if (!schedule.tuned().isEmpty()) {
      details.put(adopted ? "Runs" : "Tested", schedule.describe(words));
      if (adopted) {
        details.put("Guard", promise());
      }
      cpuRatio()
          .ifPresent(
              ratio ->
                  details.put(
                      "Cores",
                      String.format(
                          Locale.ROOT,
                          "%d, so times are by the clock; the script took %.2f times the original's CPU time",
                          schedule.cores(),
                          ratio)));
      details.put(
          "Reach",
          "the original solved test formulas of up to "
              + Seconds.text(evidenceSeconds())
              + "; nothing is known of harder ones");
    }
    return details;
  }

  /** The speed-ups by the original's time, as rows under a header; none if nothing was compared. */
  public List<List<String>> bandTable() {
    return schedule.tuned().isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(
                    List.of(
                        "original's time",
                        "formulas",
                        "solved before",
                        "solved after",
                        "typical speed-up",
                        "total speed-up")),
                bands().stream()
                    .map(
                        band ->
                            List.of(
                                Seconds.text(band.from()) + " to " + Seconds.text(band.to()),
                                "" + band.formulas(),
                                ScoreFormat.count(band.solved().getOrDefault(before, 0.0)),
                                ScoreFormat.count(band.solved().getOrDefault(after, 0.0)),
                                String.format(Locale.ROOT, "%.2f", band.typicalSpeedup()),
                                String.format(Locale.ROOT, "%.2f", band.totalSpeedup()))))
            .toList();
  }

  /** The same for programs. */
  public Delivered summary() {
    return new Delivered(
        adopted,
        saved.typical().estimate(),
        List.of(saved.typical().low(), saved.typical().high()),
        saved.total().estimate(),
        List.of(saved.total().low(), saved.total().high()),
        Optional.of(schedule.headStart()).filter(Double::isFinite),
        schedule.cores(),
        cpuRatio(),
        evidenceSeconds(),
        bands());
  }

  /** For each of several members, a sentence on how many formulas it answered. */
  public List<String> answers(Function<SolverConfiguration, String> words) {
    List<Schedule.Member> members = schedule.members();
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      int number = i + 1;
      long count =
          records.stream()
              .filter(
                  run ->
                      run.system().equals(after) && ScriptNote.isAnsweredBy(run.result(), number))
              .count();
      if (count > 0) {
        sentences.add(
            "Member %d: %s answered %d".formatted(number, members.get(i).describe(words), count));
      }
    }
    return sentences;
  }

  private Optional<Double> cpuRatio() {
    ToDoubleFunction<String> cpu =
        system ->
            records.stream()
                .filter(run -> run.system().equals(system))
                .mapToDouble(run -> run.result().cpuSeconds())
                .sum();
    return schedule.cores() == 1
        ? Optional.empty()
        : Optional.of(cpu.applyAsDouble(after) / Math.max(0.001, cpu.applyAsDouble(before)));
  }

  private String promise() {
    if (Double.isInfinite(schedule.headStart())) {
      return "none; the original runs only if the members before it fail";
    }
    boolean java =
        schedule.lanes().get(0).stream()
            .filter(each -> !each.original())
            .anyMatch(each -> each.configuration().solver().equals(Solver.BUILT_IN));
    return "no formula takes more than "
        + Seconds.text(schedule.headStart())
        + " longer than with the original, but for noise"
        + (schedule.cores() > 1 ? " and what the members slow one another" : "")
        + (java ? " and the start of Java" : "");
  }

  private double evidenceSeconds() {
    return runs.filter(each -> each.solved(before) == 1).each().stream()
        .mapToDouble(each -> each.par(before, 1))
        .max()
        .orElse(0);
  }

  private List<Delivered.Band> bands() {
    List<Delivered.Band> bands = new ArrayList<>();
    for (int band = 0, counted = 0; counted < runs.size(); band++) {
      double from = band == 0 ? 0 : FIRST_BAND.movePointRight(band - 1).doubleValue();
      double to = FIRST_BAND.movePointRight(band).doubleValue();
      RunsByFormula own =
          runs.filter(each -> each.par(before, 1) >= from && each.par(before, 1) < to);
      counted += own.size();
      if (own.size() > 0) {
        bands.add(
            new Delivered.Band(
                from,
                to,
                own.size(),
                Maps.toMap(List.of(before, after), own::solved),
                own.typicalSpeedup(before, after),
                own.parSpeedup(before, after, 2)));
      }
    }
    return bands;
  }

  private static String withInterval(Speedup speedup) {
    return String.format(
        Locale.ROOT,
        "%.2f x (95 %% interval %.2f to %.2f)",
        speedup.estimate(),
        speedup.low(),
        speedup.high());
  }
}
