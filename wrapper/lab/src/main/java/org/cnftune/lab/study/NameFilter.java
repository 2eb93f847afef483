package org.cnftune.lab.study;

import java.util.List;
import org.cnftune.input.InputException;

/** What {@code --only} leaves of a study. */
public final class NameFilter {
  private NameFilter() {}

  /** The names that hold one of the filters, or all if there is none. Each must match some name. */
  public static List<String> chosen(String noun, List<String> names, List<String> filters) {
    for (String filter : filters) {
      if (names.stream().noneMatch(name -> name.contains(filter))) {
        throw new InputException(
            "no %s's name holds '%s'; the %ss are %s".formatted(noun, filter, noun, names));
      }
    }
    return names.stream()
        .filter(name -> filters.isEmpty() || filters.stream().anyMatch(name::contains))
        .toList();
  }
}
