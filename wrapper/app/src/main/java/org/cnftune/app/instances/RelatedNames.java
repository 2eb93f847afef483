package org.cnftune.app.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What names say about related formulas. The bounds of one circuit share no clauses, because their
 * variables are numbered afresh. A stem that all formulas have tells nothing.
 */
final class RelatedNames {
  private static final Pattern SUFFIX = Pattern.compile("(?is)\\.(w?cnf|dimacs)(\\.\\w+)?$");

  private static final Pattern BOUND =
      Pattern.compile(
          "(?i)(?<![a-z])(?:k|h|bound|depth|horizon|steps?|unwind|unroll|frames?)[-_=]?\\d++(?![a-z])");

  private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)(\\d{1,9})\\D*+$");

  private final List<Fingerprinted> formulas;

  private RelatedNames(List<Fingerprinted> formulas) {
    this.formulas = formulas;
  }

  /**
   * Joins names that agree before {@code --}, or apart from a bound such as {@code k20}, or apart
   * from a last number with which the formulas grow.
   */
  static void join(List<Fingerprinted> formulas, Partition partition) {
    RelatedNames names = new RelatedNames(formulas);
    List<List<Integer>> groups = new ArrayList<>(names.byStem(RelatedNames::beforeDashes).values());
    groups.addAll(names.series(BOUND));
    names.series(LAST_NUMBER).stream().filter(names::growsWithLastNumber).forEach(groups::add);
    for (List<Integer> group : groups) {
      if (group.size() < formulas.size()) {
        group.forEach(member -> partition.join(group.get(0), member));
      }
    }
  }

  private static Optional<String> beforeDashes(String name) {
    return name.indexOf("--") > 0
        ? Optional.of(name.substring(0, name.indexOf("--")))
        : Optional.empty();
  }

  /**
   * Where the rest of a name does not tell the problem, as in {@code cpu/k20.cnf}, its folder does.
   */
  private List<List<Integer>> series(Pattern step) {
    List<List<Integer>> series = new ArrayList<>();
    byStem(
            name ->
                Optional.of(step.matcher(name))
                    .filter(Matcher::find)
                    .map(match -> match.replaceFirst("/")))
        .forEach(
            (stem, members) -> {
              boolean tells =
                  stem.chars().anyMatch(Character::isLetterOrDigit)
                      && members.size() < formulas.size()
                      && members.stream().map(this::name).distinct().count() == members.size();
              series.addAll(
                  members.stream()
                      .collect(Collectors.groupingBy(each -> tells ? "" : folder(each)))
                      .values());
            });
    return series;
  }

  private Map<String, List<Integer>> byStem(Function<String, Optional<String>> stem) {
    Map<String, List<Integer>> members = new HashMap<>();
    for (int i = 0; i < formulas.size(); i++) {
      int member = i;
      stem.apply(name(i))
          .ifPresent(own -> members.computeIfAbsent(own, key -> new ArrayList<>()).add(member));
    }
    return members;
  }

  /** Whether the clauses grow by between the square root and the cube of the number's growth. */
  private boolean growsWithLastNumber(List<Integer> members) {
    List<Integer> rising =
        members.stream().sorted(Comparator.comparingDouble(this::lastNumber)).toList();
    for (int i = 1; i < rising.size(); i++) {
      double step = lastNumber(rising.get(i)) / lastNumber(rising.get(i - 1));
      double growth = (double) clauses(rising.get(i)) / clauses(rising.get(i - 1));
      if (!(growth >= Math.sqrt(step) && growth <= Math.pow(step, 3))) {
        return false;
      }
    }
    return true;
  }

  private double lastNumber(int member) {
    return Double.parseDouble(
        LAST_NUMBER.matcher(name(member)).results().findFirst().orElseThrow().group(1));
  }

  private int clauses(int member) {
    return formulas.get(member).sketch().clauses();
  }

  private String name(int member) {
    return SUFFIX.matcher(formulas.get(member).instance().fileName()).replaceFirst("");
  }

  private String folder(int member) {
    return String.valueOf(
        Path.of(formulas.get(member).instance().file()).resolveSibling("").getFileName());
  }
}
