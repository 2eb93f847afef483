package org.cnftune.ordering;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.files.Json;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;

/** Reads the configurations that SMAC 2, SMAC3, ParamILS and irace leave behind. */
final class ConfiguratorOutput {
  private record Line(int number, String text) {}

  /** A trajectory row starts with times and costs, and ends with {@code name='value'} cells. */
  private static final Pattern TRAJECTORY_ROW = Pattern.compile("^\"?\\d[\\d.E]*\"?\\s*[,;]");

  /** SMAC3 puts a word in two pairs of quotes. */
  private static final Pattern CELL = Pattern.compile("([\\w.-]{1,200})=('{1,2}+)([^']*)\\2");

  /** irace puts a configuration's number before its flags. */
  private static final Pattern ELITE = Pattern.compile("\\d+\\s+(-.*)");

  private static final String ELITES = "# Best configurations as commandlines";

  private final Object source;
  private final String text;
  private final List<Line> lines = new ArrayList<>();

  /** Of irace's log, only the list of elites at its end is kept. */
  private ConfiguratorOutput(Object source, String text) {
    this.source = source;
    this.text = text;
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      if (line.startsWith(ELITES)) {
        lines.clear();
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        lines.add(new Line(number, line));
      }
    }
  }

  /** A trajectory's final incumbent, irace's first elite, or plain pairs. */
  static OrderingFile parse(Object source, String text, Consumer<String> notes) {
    return new ConfiguratorOutput(source, text).best(notes);
  }

  private OrderingFile best(Consumer<String> notes) {
    if (lines.isEmpty()) {
      throw InputException.in(source, "is empty");
    }
    Line first = lines.get(0);
    Line last = lines.get(lines.size() - 1);
    if (OrderingFile.isJsonTrajectory(text)) {
      // Python writes costs that JSON has no number for. The line ends keep the line's number.
      String json = last.text().replaceAll("(?<=: )(-?Infinity|NaN)", "null");
      JsonNode row = Json.parse(source, "\n".repeat(last.number() - 1) + json);
      return at(last, () -> incumbent(row.path("incumbent")));
    }
    if (TRAJECTORY_ROW.matcher(last.text()).find()) {
      return at(last, this::lastRow);
    }
    Matcher elite = ELITE.matcher(first.text());
    if (elite.matches() && lines.size() > 1 && Character.isDigit(lines.get(1).text().charAt(0))) {
      notes.accept(source + ":" + first.number() + ": of irace's elites, the first is used");
      return at(first, () -> Words.pairs(Words.split(elite.group(1))));
    }
    if (elite.matches() && text.contains(ELITES)) {
      return at(first, () -> Words.pairs(Words.split(elite.group(1))));
    }
    String joined = String.join(" ", lines.stream().map(Line::text).toList());
    return at(last, () -> Words.pairs(Words.split(joined.replaceFirst("^\\d+\\s", ""))));
  }

  /** SMAC ends every row, so an unended one that is shorter than the row before is cut off. */
  private Map<String, String> lastRow() {
    String row = lines.get(lines.size() - 1).text();
    Map<String, String> values = cells(row);
    boolean shortened =
        !text.endsWith("\n")
            && lines.size() > 1
            && cells(lines.get(lines.size() - 2).text()).size() > values.size();
    if (values.isEmpty() || shortened || !row.matches(".*(?:[^=]'|\")")) {
      throw new InputException("this seems to be a SMAC trajectory whose last row is cut off");
    }
    return values;
  }

  private static Map<String, String> cells(String row) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Matcher cell = CELL.matcher(row); cell.find(); ) {
      values.put(cell.group(1), cell.group(3));
    }
    return values;
  }

  /** {@code traj.json} has an object here, and {@code traj_aclib2.json} a list of cells. */
  private static Map<String, String> incumbent(JsonNode incumbent) {
    Map<String, String> values = new LinkedHashMap<>();
    if (incumbent.isArray()) {
      incumbent.forEach(cell -> values.putAll(cells(cell.asText())));
    } else {
      incumbent.properties().forEach(each -> values.put(each.getKey(), each.getValue().asText()));
    }
    if (values.isEmpty() || values.size() != incumbent.size()) {
      throw new InputException("this seems to be a SMAC3 trajectory whose incumbent is damaged");
    }
    return values;
  }

  private OrderingFile at(Line line, Supplier<Map<String, String>> values) {
    try {
      return withSolver(values.get());
    } catch (InputException e) {
      throw InputException.at(source, line.number(), String.valueOf(e.getMessage()));
    }
  }

  /** A joint space has the parameter {@code solver}, and calls each option SOLVER.NAME. */
  private static OrderingFile withSolver(Map<String, String> values) {
    String solver = values.get("solver");
    if (solver == null) {
      return new OrderingFile(Configuration.of(values), Optional.empty());
    }
    Map<String, String> own = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (name.startsWith(solver + ".")) {
            own.put(Configuration.SOLVER_PREFIX + name.substring(solver.length() + 1), value);
          } else if (name.startsWith(Configuration.SOLVER_PREFIX)
              || !(name.contains(".") || name.equals("solver"))) {
            own.put(name, value);
          }
        });
    return new OrderingFile(Configuration.of(own), Optional.of(solver));
  }
}
