package org.cnftune.lab.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cnftune.app.scenario.Instances;
import org.cnftune.app.tuning.results.Summary;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.score.Verdict;
import org.cnftune.solver.Instance;

/** Where a study keeps its formulas and searches. */
record Layout(Path folder, Study.Settings settings) {
  /** The disjoint sets that a family's formulas are split into, with their sizes in shares. */
  enum Role {
    TRAINING(12),
    TEST(10),
    FRESH(8),
    MIX_TRAINING(4),
    MIX_TEST(3);

    private final int shares;

    Role(int shares) {
      this.shares = shares;
    }
  }

  int count(Role role) {
    return role.shares * settings.share();
  }

  int countOfAll() {
    return Arrays.stream(Role.values()).mapToInt(this::count).sum();
  }

  Path formulas(FormulaSource source) {
    return folder.resolve("formulas").resolve(source.name());
  }

  List<Instance> instances(FormulaSource source, Role role) {
    int from =
        Arrays.stream(Role.values()).takeWhile(other -> other != role).mapToInt(this::count).sum();
    return Instances.load(formulas(source)).subList(from, from + count(role));
  }

  Path search(Pair pair, Column column) {
    return folder.resolve("searches").resolve(pair.name() + "-" + column.label());
  }

  boolean hasSearch(Pair pair, Column column) {
    return Files.exists(search(pair, column).resolve("summary.json"));
  }

  OrderingFile incumbent(Pair pair, Column column) {
    return OrderingFile.read(search(pair, column).resolve("incumbent.json"));
  }

  /** The searches of a pair whose winner was found faster. */
  List<Column> recommended(Pair pair) {
    return Arrays.stream(Column.values())
        .filter(column -> hasSearch(pair, column))
        .filter(column -> Summary.in(search(pair, column)).verdict().equals(Verdict.FASTER.label()))
        .toList();
  }

  Path fresh(Pair pair) {
    return folder.resolve("fresh").resolve(pair.name());
  }

  Path mixSearch() {
    return folder.resolve("mix").resolve("search");
  }

  Path mixSelector() {
    return folder.resolve("mix").resolve("selector");
  }
}
