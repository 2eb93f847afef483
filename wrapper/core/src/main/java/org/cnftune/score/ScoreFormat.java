package org.cnftune.score;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cnftune.tables.Csv;

/**
 * The ways to write scores and other tables. Those for people round; CSV and JSON keep every digit.
 */
public enum ScoreFormat {
  TABLE,
  CSV,
  JSON,
  MARKDOWN,
  LATEX;

  private static final List<String> HEADINGS =
      List.of("system", "solved", "timeouts", "PAR10", "PAR2", "IPC", "rewrite (s)");
  private static final List<String> KEYS =
      List.of("name", "solved", "timeouts", "par10", "par2", "ipc", "rewrite_seconds");

  /** The scores as text that ends with a line break. */
  public String write(Scores scores) {
    return switch (this) {
      case CSV -> Csv.format(rows(KEYS, scores, ScoreFormat::exactCells));
      case JSON -> json(scores);
      case TABLE, MARKDOWN, LATEX -> table(cells(scores, this::text), 1, true, scores.ipcNote());
    };
  }

  /** A user's text as it must be written in a cell. */
  public String text(String raw) {
    return switch (this) {
      case TABLE -> oneLine(raw);
      case MARKDOWN -> markdownText(raw);
      case LATEX -> latexText(raw);
      case CSV, JSON -> raw;
    };
  }

  /** A cell that is marked as the better one. */
  public String marked(String cell) {
    return switch (this) {
      case MARKDOWN -> "**" + cell + "**";
      case LATEX -> "\\textbf{" + cell + "}";
      case TABLE, CSV, JSON -> cell + "*";
    };
  }

  /** What stands between a figure before a change and the one after it. */
  public String arrow() {
    return this == LATEX ? " $\\rightarrow$ " : " → ";
  }

  /**
   * Any table for people, with a note of one short line below it.
   *
   * @param rows the headings first; their cells are written as they are
   * @param words how many of the first columns hold words
   * @param total whether the last row sums up the others
   */
  public String table(List<List<String>> rows, int words, boolean total, String note) {
    TextTable layout = TextTable.of(words, rows.get(0).size() - words);
    return switch (this) {
      case MARKDOWN -> layout.markdown(rows) + "\n" + text(note) + "\n";
      case LATEX -> latex(rows, words, total, text(note));
      case TABLE, CSV, JSON -> layout.aligned(rows) + text(note) + "\n";
    };
  }

  /** A number with every digit and no exponent. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The rounded table: a row of headings, the systems, and the virtual best. */
  public static List<List<String>> cells(Scores scores, UnaryOperator<String> escape) {
    return rows(
        HEADINGS,
        scores,
        score ->
            List.of(
                escape.apply(score.name()),
                count(score.solved()),
                count(score.timeouts()),
                String.format(Locale.ROOT, "%.3f", score.par10()),
                String.format(Locale.ROOT, "%.3f", score.par2()),
                String.format(Locale.ROOT, "%.2f", score.ipc()),
                String.format(Locale.ROOT, "%.3f", score.rewriteSeconds())));
  }

  private static List<List<String>> rows(
      List<String> header, Scores scores, Function<Score, List<String>> cells) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(header);
    scores.systems().forEach(score -> rows.add(cells.apply(score)));
    rows.add(cells.apply(scores.virtualBest()));
    return rows;
  }

  /** A number of instances, which is a fraction where only some seeds solved one. */
  public static String count(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  private static List<BigDecimal> exact(Score s) {
    return DoubleStream.of(
            s.solved(), s.timeouts(), s.par10(), s.par2(), s.ipc(), s.rewriteSeconds())
        .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros())
        .toList();
  }

  private static List<String> exactCells(Score score) {
    Stream<String> numbers = exact(score).stream().map(BigDecimal::toPlainString);
    return Stream.concat(Stream.of(score.name()), numbers).toList();
  }

  private static String json(Scores scores) {
    JsonMapper mapper =
        JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    ObjectNode root = mapper.createObjectNode();
    ArrayNode systems = root.putArray("systems");
    scores.systems().forEach(score -> fill(systems.addObject(), score));
    fill(root.putObject("virtual_best"), scores.virtualBest());
    root.put("instances", scores.instances());
    root.put("ipc_note", scores.ipcNote());
    scores.cautions().forEach(root.putArray("cautions")::add);
    try {
      return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(ObjectNode node, Score score) {
    node.put(KEYS.get(0), score.name());
    List<BigDecimal> numbers = exact(score);
    for (int i = 0; i < numbers.size(); i++) {
      node.put(KEYS.get(i + 1), numbers.get(i));
    }
  }

  private static String latex(List<List<String>> rows, int words, boolean total, String note) {
    int columns = rows.get(0).size();
    StringBuilder text =
        new StringBuilder(
            "\\begin{tabular}{" + "l".repeat(words) + "r".repeat(columns - words) + "}\n");
    for (int i = 0; i < rows.size(); i++) {
      text.append(i <= 1 || (total && i == rows.size() - 1) ? "\\hline\n" : "")
          .append(String.join(" & ", rows.get(i)))
          .append(" \\\\\n");
    }
    return text
        + "\\hline\n\\multicolumn{"
        + columns
        + "}{l}{\\footnotesize "
        + note
        + "} \\\\\n\\end{tabular}\n";
  }

  static String oneLine(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  private static String markdownText(String name) {
    return oneLine(name).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  /** A bracket or star is braced because it could continue the line break of the row above. */
  private static String latexText(String name) {
    StringBuilder text = new StringBuilder();
    for (char c : oneLine(name).toCharArray()) {
      text.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '[', '*' -> "{" + c + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> String.valueOf(c);
          });
    }
    return text.toString().replaceAll("-(?=-)", "-{}");
  }
}
