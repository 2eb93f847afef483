package org.cnftune.app.tuning.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Split;
import org.cnftune.input.InputException;
import org.cnftune.score.Comparison;
import org.cnftune.solver.Instance;

/**
 * The formulas that a request and its scenario name.
 *
 * @param test none if they are to be drawn from the others
 * @param mustBeFormulas false for someone else's wrapper, whose instances may be any files
 */
record FormulaSets(
    Request request, List<Instance> given, List<Instance> test, boolean mustBeFormulas) {

  /** A split of the formulas, and their groups. */
  record Divided(Split split, Groups groups) {}

  /**
   * Reads the formulas, or as many as {@code --time} allows, and keeps related ones on one side.
   */
  Divided divide(double validationShare, long seed, int jobs, Optional<String> featureFile) {
    Grouping grouping = Grouping.by(request.groupBy().orElse(""));
    int most =
        request.time().map(time -> Instances.affordable(time * jobs)).orElse(Integer.MAX_VALUE);
    List<Instance> tested = Instances.sample(test, most / 2, seed);
    List<Instance> all =
        Stream.concat(tested.stream(), Instances.sample(given, most - tested.size(), seed).stream())
            .toList();
    List<Fingerprinted> formulas = read(all, jobs);
    List<PinnedInstance> trained = request.from().map(Earlier::trained).orElse(List.of());
    List<PinnedInstance> pinned = Fingerprinted.instances(formulas);
    List<PinnedInstance> withEarlier =
        Stream.concat(pinned.stream(), trained.stream()).distinct().toList();
    Groups groups =
        grouping.find(
            withEarlier.size() == pinned.size()
                ? formulas
                : Fingerprinted.ofAnyFiles(withEarlier, jobs));
    List<PinnedInstance> distinct = Fingerprinted.instances(Fingerprinted.withoutCopies(formulas));
    Set<PinnedInstance> inTest =
        Set.copyOf(Fingerprinted.instances(formulas.subList(0, tested.size())));
    Split split =
        Splitter.split(
            distinct.stream().filter(each -> !inTest.contains(each)).toList(),
            distinct.stream().filter(inTest::contains).toList(),
            groups,
            request
                .from()
                .map(earlier -> Splitter.Sides.of(earlier, distinct))
                .orElse(Splitter.Sides.OPEN),
            request.instances()::setOf,
            validationShare,
            seed);
    int units = groups.among(split.test()).size();
    if (units < Comparison.MINIMUM_INSTANCES) {
      Planner.warn(
          "a verdict needs %d independent test formulas or groups, and there are %d; add formulas"
              .formatted(Comparison.MINIMUM_INSTANCES, units));
    }
    int offered = given.size() + test.size();
    return new Divided(
        new Split(
            split.training(),
            split.validation(),
            split.test(),
            request.groupBy(),
            Optional.of(offered).filter(count -> all.size() < count),
            featureFile),
        groups);
  }

  /** Refuses to resume a plan with other formulas than it was made for. */
  void confirm(Plan plan, Optional<Groups> read) {
    Map<String, Instance> named = new HashMap<>();
    Stream.concat(given.stream(), test.stream())
        .forEach(each -> named.put(each.file().toAbsolutePath().toString(), each));
    List<PinnedInstance> expected =
        test.isEmpty() ? plan.split().outsideTest() : plan.split().all();
    for (PinnedInstance each : expected) {
      Instance now = named.get(each.file());
      if (now == null
          || !now.specifics().equals(each.specifics())
          || !now.seeds().equals(each.seeds())) {
        throw new InputException(
            "cannot resume with other instances: "
                + each.file()
                + " is missing, or is listed differently");
      }
    }
    for (String file : named.keySet()) {
      if (plan.split().sampledFrom().isEmpty()
          && read.isPresent()
          && !read.get().labels().containsKey(file)) {
        throw new InputException("cannot resume with other instances: " + file + " is new");
      }
    }
  }

  private List<Fingerprinted> read(List<Instance> instances, int jobs) {
    if (mustBeFormulas) {
      return Fingerprinted.read(instances, jobs, request.lenient());
    }
    return Fingerprinted.ofAnyFiles(instances.stream().map(PinnedInstance::of).toList(), jobs);
  }
}
