package org.cnftune.app.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.cnftune.input.InputException;

/**
 * Finds the groups among formulas: by the user's pattern, or else by their clauses and names.
 * Copies of one formula are related either way.
 */
public final class Grouping {
  /** Goes by clauses and names. */
  public static final Grouping AUTOMATIC = new Grouping(Optional.empty());

  /** A folder with this file holds the formulas of one captured run, which are related. */
  public static final Path CALLS = Path.of("journal", "calls.jsonl");

  private final Optional<Pattern> pattern;

  private Grouping(Optional<Pattern> pattern) {
    this.pattern = pattern;
  }

  /**
   * Groups by the first capture group of a regular expression, or automatically if that is empty.
   */
  public static Grouping by(String regex) {
    if (regex.isEmpty()) {
      return AUTOMATIC;
    }
    try {
      Pattern pattern = Pattern.compile(regex);
      if (pattern.matcher("").groupCount() == 0) {
        throw new InputException(
            "--group-by needs parentheses around the part of a name that related formulas share,"
                + " as in '^(.*?)--'");
      }
      return new Grouping(Optional.of(pattern));
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "--group-by '"
              + regex
              + "' is no regular expression: it goes wrong near character "
              + Math.max(1, Math.min(regex.length(), e.getIndex() + 1)));
    }
  }

  /** Groups by a search's pattern if that fits some of these instances, and else automatically. */
  public static Grouping like(Optional<String> regex, List<PinnedInstance> instances) {
    return regex
        .map(Grouping::by)
        .filter(own -> !own.stated(instances).labels().isEmpty())
        .orElse(AUTOMATIC);
  }

  /** The groups of formulas that were read together. */
  public Groups find(List<Fingerprinted> formulas) {
    if (pattern.isPresent()
        && !formulas.isEmpty()
        && formulas.stream().allMatch(each -> captured(each.instance()).isEmpty())) {
      throw new InputException(
          "--group-by '%s' matches no formula's file name or path below its folder, such as %s"
              .formatted(pattern.get(), formulas.get(0).instance().name()));
    }
    Partition partition = new Partition(formulas.size());
    partition.joinEqual(i -> Optional.of(formulas.get(i).instance().file()));
    partition.joinEqual(i -> Optional.of(formulas.get(i).fingerprint()));
    partition.joinEqual(
        i -> Optional.of(formulas.get(i).instance().sha256()).filter(hash -> !hash.isEmpty()));
    if (pattern.isPresent()) {
      partition.joinEqual(i -> captured(formulas.get(i).instance()));
    } else {
      partition.joinEqual(
          i ->
              Optional.of(Path.of(formulas.get(i).instance().file()).resolveSibling(CALLS))
                  .filter(Files::exists));
      RelatedNames.join(formulas, partition);
      ClauseSketch.joinAlike(formulas.stream().map(Fingerprinted::sketch).toList(), partition);
    }
    return Groups.of(formulas.stream().map(each -> each.instance().file()).toList(), partition);
  }

  /** The groups that the pattern states, without a look at any file. */
  public Groups stated(List<PinnedInstance> instances) {
    Map<String, String> labels = new TreeMap<>();
    instances.forEach(
        each -> captured(each).ifPresent(text -> labels.put(each.file(), "group " + text)));
    return new Groups(labels);
  }

  private Optional<String> captured(PinnedInstance instance) {
    return pattern.stream()
        .flatMap(
            regex ->
                Stream.of(instance.fileName(), instance.name())
                    .flatMap(name -> BoundedMatch.firstGroup(regex, name).stream()))
        .findFirst();
  }
}
