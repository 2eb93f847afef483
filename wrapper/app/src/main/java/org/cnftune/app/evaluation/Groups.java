package org.cnftune.app.evaluation;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.cnftune.input.InputException;
import org.cnftune.internal.Words;

/** Tells which formulas are related by their file names, such as one circuit at several bounds. */
public final class Groups {
  /** Every formula is a group of its own. */
  public static final Groups NONE = new Groups(Optional.empty());

  /** A stem before two dashes, and a stem before the last number in a name. */
  private static final List<String> USUAL =
      List.of("^(.*?)--", "^(.*\\D)\\d+\\D*\\.(?:w?cnf|dimacs)");

  private final Optional<Pattern> pattern;

  private Groups(Optional<Pattern> pattern) {
    this.pattern = pattern;
  }

  /** Groups by the first capture group of a regular expression; not at all if that is empty. */
  public static Groups by(String regex) {
    if (regex.isEmpty()) {
      return NONE;
    }
    try {
      Pattern pattern = Pattern.compile(regex);
      if (pattern.matcher("").groupCount() == 0) {
        throw new InputException(
            "--group-by needs parentheses around the part of a name that related formulas share,"
                + " as in '^(.*?)--'");
      }
      return new Groups(Optional.of(pattern));
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "--group-by '"
              + regex
              + "' is no regular expression: it goes wrong near character "
              + Math.max(1, Math.min(regex.length(), e.getIndex() + 1)));
    }
  }

  /** A key that the members of a group share. A name without a match has its own. */
  public String of(PinnedInstance instance) {
    return pattern
        .map(regex -> regex.matcher(new File(instance.file()).getName()))
        .filter(Matcher::find)
        .map(match -> match.group(1))
        .map(captured -> "group " + captured)
        .orElse("file " + instance.file());
  }

  /** The groups, in the order of their first members. */
  public List<List<PinnedInstance>> among(List<PinnedInstance> instances) {
    return List.copyOf(
        instances.stream()
            .collect(Collectors.groupingBy(this::of, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** A warning if names look related and no grouping was given, or if it matches no name. */
  public Optional<String> doubt(List<PinnedInstance> instances) {
    if (pattern.isPresent()) {
      boolean matches = instances.stream().anyMatch(each -> !of(each).equals(NONE.of(each)));
      return matches
          ? Optional.empty()
          : Optional.of("--group-by matches no file name, so each formula is a group of its own");
    }
    for (String regex : USUAL) {
      List<List<PinnedInstance>> groups = by(regex).among(instances);
      Optional<List<PinnedInstance>> shared = groups.stream().filter(g -> g.size() > 1).findFirst();
      if (groups.size() > 1 && shared.isPresent()) {
        return Optional.of(
            ("%s and %s look related. Related formulas on both sides of the split overstate a gain;"
                    + " keep them together, as with --group-by %s")
                .formatted(
                    shared.get().get(0).name(), shared.get().get(1).name(), Words.quote(regex)));
      }
    }
    return Optional.empty();
  }
}
