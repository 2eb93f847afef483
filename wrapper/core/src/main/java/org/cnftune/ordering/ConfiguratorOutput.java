package org.cnftune.ordering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.input.InputException;
import org.cnftune.internal.Words;

/** Reads the configurations that SMAC, ParamILS and irace leave behind. */
final class ConfiguratorOutput {
  /** A trajectory row starts with times and costs, and ends with {@code name='value'} cells. */
  private static final Pattern TRAJECTORY_ROW = Pattern.compile("^\"?\\d[\\d.E]*\"?\\s*[,;]");

  private static final Pattern CELL = Pattern.compile("([\\w.-]{1,200})='([^']*)'");

  private ConfiguratorOutput() {}

  /** The configuration on the last line, which in a trajectory is the final incumbent. */
  static Configuration parse(Object source, String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    int last = lines.size() - 1;
    while (last >= 0 && (lines.get(last).isEmpty() || lines.get(last).startsWith("#"))) {
      last--;
    }
    if (last < 0) {
      throw InputException.in(source, "is empty");
    }
    try {
      String line = lines.get(last);
      if (TRAJECTORY_ROW.matcher(line).find()) {
        return Configuration.of(cells(line));
      }
      List<String> content = lines.stream().filter(each -> !each.startsWith("#")).toList();
      // irace puts the configuration's number before its flags.
      return Configuration.of(
          Words.pairs(Words.split(String.join(" ", content).strip().replaceFirst("^\\d+\\s", ""))));
    } catch (InputException e) {
      throw InputException.at(source, last + 1L, String.valueOf(e.getMessage()));
    }
  }

  private static Map<String, String> cells(String row) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Matcher cell = CELL.matcher(row); cell.find(); ) {
      values.put(cell.group(1), cell.group(2));
    }
    if (values.isEmpty() || !(row.endsWith("'") || row.endsWith("\""))) {
      throw new InputException("this seems to be a SMAC trajectory whose last row is cut off");
    }
    return values;
  }
}
