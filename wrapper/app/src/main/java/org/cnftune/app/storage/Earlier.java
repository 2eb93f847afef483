package org.cnftune.app.storage;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;

/**
 * What a search takes over from those that it goes on from.
 *
 * @param folder that of the last one
 * @param winners the tuned members of its schedule, adopted or not
 * @param trained the formulas that any of them learned from, which never enter a test
 * @param tests by the folder of each, the hashes of its test formulas
 */
public record Earlier(
    String folder,
    List<SolverConfiguration> winners,
    List<PinnedInstance> trained,
    Map<String, List<String>> tests) {
  /**
   * The finished search in a folder. Others that went on from the same searches count too, if they
   * lie beside it or beside {@code out}.
   */
  public static Earlier of(Path folder, Path out) {
    Plan plan = Plan.in(folder);
    if (!Layout.SUMMARY.isIn(folder)) {
      throw InputException.in(
          folder, "is unfinished; go on with: cnftune tune --resume --out " + Words.quote(folder));
    }
    Map<String, List<String>> tests =
        new TreeMap<>(plan.earlier().map(Earlier::tests).orElse(Map.of()));
    tests.put(name(folder), hashes(plan));
    Stream.of(folder, out)
        .map(each -> Path.of(name(each)).resolveSibling("").toFile())
        .flatMap(parent -> Stream.ofNullable(parent.listFiles()))
        .flatMap(Stream::of)
        .map(File::toPath)
        .forEach(
            other ->
                continued(other)
                    .filter(
                        own ->
                            !Collections.disjoint(
                                own.earlier().orElseThrow().tests().keySet(), tests.keySet()))
                    .ifPresent(own -> tests.put(name(other), hashes(own))));
    return new Earlier(
        name(folder),
        Layout.WINNER.read(folder).orElseThrow().tuned().stream()
            .map(Schedule.Member::configuration)
            .toList(),
        plan.learnedOn(),
        tests);
  }

  /** The most tests that any of these formulas has been in, with the one that is to come. */
  public int uses(List<PinnedInstance> test) {
    Multiset<String> uses = HashMultiset.create();
    tests.values().forEach(uses::addAll);
    return 1 + test.stream().mapToInt(each -> uses.count(each.sha256())).max().orElse(0);
  }

  private static Optional<Plan> continued(Path folder) {
    try {
      return Optional.of(folder)
          .filter(Layout.SUMMARY::isIn)
          .map(Plan::in)
          .filter(plan -> plan.earlier().isPresent());
    } catch (InputException e) {
      return Optional.empty(); // It is no search.
    }
  }

  private static String name(Path folder) {
    return folder.toAbsolutePath().normalize().toString();
  }

  private static List<String> hashes(Plan plan) {
    return plan.split().test().stream().map(PinnedInstance::sha256).toList();
  }
}
