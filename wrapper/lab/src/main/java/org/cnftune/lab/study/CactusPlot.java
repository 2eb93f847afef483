package org.cnftune.lab.study;

import static org.cnftune.lab.tables.MarkdownPage.format;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.runs.RunRecord;

/** For each family, how many test formulas the original and the winner solve within a time. */
final class CactusPlot {
  private static final int COLUMNS = 2;
  private static final int PANEL_WIDTH = 370;
  private static final int PANEL_HEIGHT = 220;
  private static final int LEGEND_HEIGHT = 30;
  private static final int WIDTH = 300;
  private static final int HEIGHT = 140;
  private static final int FIRST_DECADE = -2;
  private static final String ORIGINAL = "stroke='#666' stroke-dasharray='5 3'";
  private static final String WINNER = "stroke='#0072b2'";

  private final StringBuilder svg = new StringBuilder();

  private CactusPlot() {}

  /** A panel for each title, drawn from the test runs of a tuning run. */
  static String svg(Map<String, List<RunRecord>> panels, String solver) {
    CactusPlot plot = new CactusPlot();
    plot.line("M50 18h30", ORIGINAL);
    plot.text(86, 22, "start", solver + " with its defaults");
    plot.line("M420 18h30", WINNER);
    plot.text(456, 22, "start", "the winner of cnftune's search");
    int number = 0;
    for (Map.Entry<String, List<RunRecord>> panel : panels.entrySet()) {
      plot.svg.append(
          format(
              "<g transform='translate(%d %d)'>\n",
              50 + number % COLUMNS * PANEL_WIDTH,
              LEGEND_HEIGHT + 30 + number / COLUMNS * PANEL_HEIGHT));
      plot.panel(panel.getKey(), panel.getValue());
      plot.svg.append("</g>\n");
      number++;
    }
    return format(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
            + " font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n",
        COLUMNS * PANEL_WIDTH,
        LEGEND_HEIGHT + (number + COLUMNS - 1) / COLUMNS * PANEL_HEIGHT,
        plot.svg);
  }

  private void panel(String title, List<RunRecord> runs) {
    long formulas = runs.stream().filter(run -> run.system().equals(RunRecord.ORIGINAL)).count();
    double cutoff = runs.stream().mapToDouble(RunRecord::cutoff).max().orElseThrow();
    text(0, -10, "start", title);
    for (int decade = FIRST_DECADE; Math.pow(10, decade) <= cutoff; decade++) {
      double x = x(Math.pow(10, decade), cutoff);
      svg.append(format("<path d='M%.1f 0V%d' stroke='#ddd'/>\n", x, HEIGHT));
      text(x, HEIGHT + 16, "middle", BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString());
    }
    svg.append(format("<path d='M0 0H%1$dM0 %2$dH%1$d' stroke='#ddd'/>\n", WIDTH, HEIGHT));
    text(-6, 4, "end", Long.toString(formulas));
    text(-6, HEIGHT, "end", "0");
    text(WIDTH / 2.0, HEIGHT + 34, "middle", "CPU seconds");
    svg.append("<g transform='rotate(-90)'>");
    text(-HEIGHT / 2.0, -26, "middle", "formulas solved");
    svg.append("</g>\n");
    line(steps(runs, RunRecord.ORIGINAL, formulas, cutoff), ORIGINAL);
    line(steps(runs, TestSystems.INCUMBENT, formulas, cutoff), WINNER);
  }

  private static String steps(List<RunRecord> runs, String system, long formulas, double cutoff) {
    double[] times =
        runs.stream()
            .filter(run -> run.system().equals(system) && run.solved())
            .mapToDouble(run -> run.result().seconds())
            .sorted()
            .toArray();
    StringBuilder path = new StringBuilder("M0 " + HEIGHT);
    for (int i = 0; i < times.length; i++) {
      path.append(format("H%.1fV%.1f", x(times[i], cutoff), HEIGHT * (1 - (i + 1.0) / formulas)));
    }
    return path + "H" + WIDTH;
  }

  private static double x(double seconds, double cutoff) {
    double decades = Math.max(1, Math.log10(cutoff) - FIRST_DECADE);
    return WIDTH * Math.max(0, Math.log10(seconds) - FIRST_DECADE) / decades;
  }

  private void line(String path, String style) {
    svg.append(format("<path d='%s' fill='none' stroke-width='2' %s/>\n", path, style));
  }

  private void text(double x, double y, String anchor, String words) {
    svg.append(
        format(
            "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n",
            x, y, anchor, XmlEscapers.xmlContentEscaper().escape(words)));
  }
}
