package org.cnftune.sat4j.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cnftune.options.SolverOption;

/** The value of an option that says what comes first, such as {@code lowest-lbd}. */
final class SortChoice {
  static final String KEEP = "keep";
  private static final String RANDOM = "random";
  private static final String HIGHEST = "highest-";
  private static final String LOWEST = "lowest-";

  private final String value;
  private final Random random = new Random(1);

  SortChoice(String value) {
    this.value = value;
  }

  /** An option with both directions of the paper's criteria and of some others. */
  static SolverOption option(String name, String meaning, Enum<?>[] papers, String... others) {
    List<String> values = new ArrayList<>(List.of(KEEP, RANDOM));
    Stream.concat(Stream.of(papers).map(SortChoice::name), Stream.of(others))
        .forEach(criterion -> values.addAll(List.of(HIGHEST + criterion, LOWEST + criterion)));
    return SolverOption.choice(name, values, KEEP, meaning);
  }

  boolean isBy(String criterion) {
    return value.equals(HIGHEST + criterion) || value.equals(LOWEST + criterion);
  }

  /** The one of the paper's criteria that it sorts by, if any. */
  <C extends Enum<C>> Optional<C> among(C[] criteria) {
    return Stream.of(criteria).filter(each -> isBy(name(each))).findFirst();
  }

  /** Equal scores keep their order. The random order ignores the scores. */
  <T> void sort(List<T> items, ToDoubleFunction<T> score) {
    if (value.equals(RANDOM)) {
      Collections.shuffle(items, random);
    } else {
      Comparator<T> lowestFirst = Comparator.comparingDouble(score);
      items.sort(value.startsWith(LOWEST) ? lowestFirst : lowestFirst.reversed());
    }
  }

  private static String name(Enum<?> criterion) {
    return criterion.name().toLowerCase(Locale.ROOT);
  }
}
