package org.cnftune.app.instances;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.solver.Instance;

/**
 * SMAC's instance list: {@code [SEED] PATH [SPECIFICS]} on each line. A path may hold spaces and
 * commas without quotes, so a line is read in the way that names an existing file.
 */
final class InstanceList {
  private static final Pattern SEED = Pattern.compile("\"?(-?\\d{1,18})\"?[\\s,;]+(.+)");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
  private static final Pattern HEADER =
      Pattern.compile("(?i)(\"?(seed|instances?|name|path|file|specifics)\"?[\\s,;]*){1,3}");

  private static final Pattern BLANK = Pattern.compile("[\\s,;]*|#.*");
  private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");

  private final Map<Path, Instance> byFile = new LinkedHashMap<>();
  private final SetMultimap<Path, Long> seeds = LinkedHashMultimap.create();
  private final Path list;
  private final List<Path> bases = new ArrayList<>();

  InstanceList(Path list, List<Path> furtherBases) {
    this.list = list;
    bases.add(Path.of("").toAbsolutePath());
    bases.add(list.toAbsolutePath().resolveSibling(""));
    bases.addAll(furtherBases);
  }

  List<Instance> read() {
    TextFile.of(list, InputLimit.LIST).eachLine((line, number) -> add(line.strip(), number));
    if (byFile.isEmpty()) {
      throw InputException.in(list, "lists no instance");
    }
    return byFile.values().stream()
        .map(
            each ->
                new Instance(
                    each.name(),
                    each.file(),
                    each.specifics(),
                    List.copyOf(seeds.get(each.file()))))
        .toList();
  }

  private void add(String line, long number) {
    if (BLANK.matcher(line).matches() || (byFile.isEmpty() && HEADER.matcher(line).matches())) {
      return;
    }
    Instance instance =
        parse(line).orElseThrow(() -> InputException.at(list, number, missing(line)));
    seeds.putAll(instance.file(), instance.seeds());
    Instance earlier = byFile.get(instance.file());
    if (earlier != null
        && (instance.specifics().equals("0") || instance.specifics().equals(earlier.specifics()))) {
      return;
    }
    if (earlier != null && !earlier.specifics().equals("0")) {
      throw InputException.at(
          list,
          number,
          instance.name()
              + " is listed with '"
              + earlier.specifics()
              + "' before, and here with '"
              + instance.specifics()
              + "'");
    }
    if (SEPARATOR
        .splitAsStream(instance.specifics())
        .anyMatch(word -> Instances.isFormula(word) && existing(word, "", List.of()).isPresent())) {
      System.err.println(
          "cnftune: warning: "
              + list
              + ":"
              + number
              + ": only "
              + instance.name()
              + " is an instance; put "
              + instance.specifics()
              + " on a line of its own");
    }
    byFile.put(instance.file(), instance);
  }

  private Optional<Instance> parse(String line) {
    Matcher seeded = SEED.matcher(line);
    return pathAndSpecifics(line, List.of())
        .or(
            () ->
                seeded.matches()
                    ? pathAndSpecifics(seeded.group(2), List.of(Long.parseLong(seeded.group(1))))
                    : Optional.empty());
  }

  /** Tries the longest path first. */
  private Optional<Instance> pathAndSpecifics(String text, List<Long> seeds) {
    Optional<Instance> found = existing(text, "", seeds);
    if (found.isPresent()) {
      return found;
    }
    for (Matcher gap = SEPARATOR.matcher(text); gap.find(); ) {
      Optional<Instance> longer =
          existing(text.substring(0, gap.start()), text.substring(gap.end()), seeds);
      found = longer.isPresent() ? longer : found;
    }
    return found;
  }

  private Optional<Instance> existing(String written, String specifics, List<Long> seeds) {
    String name = unquoted(written);
    for (Path base : bases) {
      File file = name.startsWith("/") ? new File(name) : new File(base.toFile(), name);
      if (file.isFile()) {
        String stated =
            unquoted(StringUtils.stripEnd(COMMENT.matcher(specifics).replaceFirst(""), " \t,;"));
        return Optional.of(
            new Instance(name, file.toPath().normalize(), stated.isEmpty() ? "0" : stated, seeds));
      }
    }
    return Optional.empty();
  }

  private static String unquoted(String text) {
    return text.matches("\".*\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }

  private static String missing(String line) {
    return line.matches("(p\\s+w?cnf|c)(\\s.*)?")
        ? "this seems to be a formula, not a list of formulas; name it *.cnf or *.wcnf"
        : "no such instance, from the working folder or the list's: " + line;
  }
}
